/// <reference types="astro/client" />

declare namespace App {
  interface Locals {
    site: import('../workflows/public-register/output.ts').UndatedSite;
    /** The `props` of the page's `PageOutput`. */
    props: object;
    /** The way from this page to the site's root, such as `./` or `../../`. */
    root: string;
  }
}
