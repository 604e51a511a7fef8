import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";

export interface Line {
  megabitsPerSecond: number;
  roundTripMilliseconds: number;
}

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};
const PACKET_BYTES = 8_192;

/**
 * Serves a folder on the loopback address, gzipped, through one line that all requests share. The browser's own
 * throttling would miss what its workers load.
 */
export async function serveSlowly(folder: string, line: Line): Promise<{ address: string; close: () => void }> {
  const files = new Map(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [`/${relative(folder, path).replaceAll(sep, "/")}`, gzipSync(readFileSync(path))]),
  );
  let freeAt = 0;
  const send = async (path: string, response: http.ServerResponse): Promise<void> => {
    const body = files.get(path);
    await sleep(line.roundTripMilliseconds);
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "text/plain",
      "Content-Encoding": "gzip",
      "Cache-Control": "max-age=600",
    });
    // A timer may be late, which is no fault of the line's.
    freeAt = Math.max(freeAt, performance.now());
    for (let at = 0; at < body.length; at += PACKET_BYTES) {
      const packet = body.subarray(at, at + PACKET_BYTES);
      freeAt += (packet.length * 8) / (line.megabitsPerSecond * 1_000);
      await sleep(Math.max(0, freeAt - performance.now()));
      response.write(packet);
    }
    response.end();
  };
  const server = http.createServer(({ url }, response) => void send(url === "/" ? "/index.html" : url!, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { address: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => void server.close() };
}
