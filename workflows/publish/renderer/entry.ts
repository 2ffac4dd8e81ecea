import { createApp } from 'astro/app/entrypoint';
import type { Site } from '../output.ts';

export type RenderRoute = (route: string, locals: { site: Site; props: object; root: string }) => Promise<ArrayBuffer>;

const app = createApp({ streaming: false });
// A server would answer with an error page. A build must stop instead.
app.renderError = (request, { error }) => Promise.reject(error ?? new Error(`Cannot render ${request.url}`));

/** The entry of the compiled renderer. Only Astro's bundler can import this file. */
export const renderRoute: RenderRoute = async (route, locals) => {
  const request = new Request(`http://localhost${route}`);
  const routeData = app.match(request);
  if (!routeData) throw new Error(`No page in site/pages matches ${route}`);
  const response = await app.render(request, { locals, routeData });
  return response.arrayBuffer();
};
