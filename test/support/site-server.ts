import { once } from "node:events";
import http from "node:http";
import sirv from "sirv";

/** Serves the built site under /mdgp/ and nothing at the root, as GitHub Pages would. `answer` may take a request first. */
export async function servePages(answer: (request, response) => unknown = () => false) {
  const files = sirv("dist/site", { dev: true });
  const missing: string[] = [];
  const server = http.createServer(async (request, response) => {
    const { url } = request;
    const refuse = () => (missing.push(url!), response.writeHead(404).end());
    if (await answer(request, response)) return;
    if (!url!.startsWith("/mdgp/")) return refuse();
    files(Object.assign(request, { url: url!.slice("/mdgp".length) }), response, refuse);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = `http://127.0.0.1:${(server.address() as any).port}/mdgp/`;
  return { address, missing, close: () => (server.close(), server.closeAllConnections()) };
}
