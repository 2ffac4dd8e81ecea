// This is the entry of the compiled renderer. Only Astro's bundler can import it.
import { createApp } from 'astro/app/entrypoint';
import type { RenderRoute } from './render.ts';

const app = createApp({ streaming: false });

export const renderRoute: RenderRoute = async (route, locals) => {
  const request = new Request(`http://localhost${route}`);
  const routeData = app.match(request);
  if (!routeData) throw new Error(`No page in site/pages matches ${route}`);
  const response = await app.render(request, { routeData, locals });
  // Astro has already printed the cause.
  if (response.status >= 500) throw new Error(`The page ${route} could not be rendered`);
  return response.arrayBuffer();
};
