/// <reference types="astro/client" />

type PageLocals = import('../workflows/publish/build/renderer/render.ts').Locals;

declare namespace App {
  interface Locals {
    site: PageLocals['site'];
    props: PageLocals['props'];
    root: PageLocals['root'];
  }
}
