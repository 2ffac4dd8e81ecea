// Astro runs a middleware only for a path that has a route. This one matches the paths of PDFs and other files.
export function GET(): Response {
  return new Response(null, { status: 404 });
}
