import type { Library } from "../library.ts";

export const koa: Library = {
  serverPackages: /^(?:koa|koa-body|koa-bodyparser|@koa\/bodyparser)$/,
};
