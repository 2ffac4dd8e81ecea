/// <reference types="astro/client" />

declare namespace App {
  interface Locals {
    site: import('../workflows/publish/output.ts').Site;
    /** The `props` of the page's `PageOutput`. */
    props: object;
    /** The way from this page to the site's root, such as `./` or `../../`. */
    root: string;
  }
}
