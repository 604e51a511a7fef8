import { buildSite } from "./build-site.mjs";

const address = URL.canParse(process.argv[2]) ? new URL(process.argv[2]) : undefined;
if (address?.protocol !== "https:" || address.search || address.hash || address.username || /[&']/.test(address.href)) {
  console.error(
    "Give the plain HTTPS address where the site will be, such as: npm run site -- https://example.org/mdgp",
  );
  process.exit(2);
}
const url = address.href.replace(/\/?$/, "/");
console.log("Building…");
await buildSite({ out: "site", url });
console.log(`Upload the contents of site/ to ${url}\nThe manifest for Excel is site/manifest.xml.`);
