import type { hosting as zh } from '../zh/hosting.ts';

export const hosting: Record<keyof typeof zh, string> = {
  'hosting.publish': 'Send the built site to a folder, a zip or S3-compatible storage',
  'hosting.option-folder': "publish to this folder, such as a web server's share",
  'hosting.option-zip': "pack a zip for the agency's web office",
  'hosting.option-since': 'the zip handed over last; the new one holds only the changes since',
  'hosting.option-bucket': 'publish to this bucket in S3-compatible storage, such as OSS or COS',
  'hosting.option-endpoint': "the storage service's address; there is no default",
  'hosting.option-cname': "the endpoint is the bucket's own domain; it needs --region, and no --bucket",
  'hosting.option-prefix': "the site's folder in the bucket",
  'hosting.option-region': "the region, such as cn-hangzhou (default without --cname: read from the endpoint's name)",
  'hosting.option-path-style': "put the bucket's name in the path and not the host name, for your own server",
  'hosting.option-internal': "confirm that the auditors' edition (公开范围: 全部) is to be published",
  'hosting.option-allow-older':
    'let this site go back: undo published certificates, endings or files, or replace a site of a later day',
  'hosting.option-dry-run': 'list what would be sent and removed, and change nothing',
  'hosting.help':
    'Examples:\n  nongjian publish --folder /srv/www/nongjian\n  nongjian publish --zip site-0701.zip --since site-0630.zip\n  nongjian publish --endpoint https://files.example.org --cname --region cn-hangzhou\n  nongjian publish --endpoint https://cos.ap-guangzhou.myqcloud.com --bucket my-station-1250000000\n\nRun nongjian build first. Only what has changed is sent, the home page last, and only what this\ncommand once published is removed. After an interruption, run it again. Keys are read from\nNONGJIAN_S3_ACCESS_KEY_ID and NONGJIAN_S3_SECRET_ACCESS_KEY.',
  'hosting.step-compare': 'Comparing with {to}',
  'hosting.step-send': 'Sending files: {finished}/{total}',
  'hosting.step-remove': 'Removing old files: {finished}/{total}',
  'hosting.step-pack': 'Packing files: {finished}/{total}',
  'hosting.published': 'Published to {to}, as of {asOf}. Sent: {sent}. Removed: {removed}. Unchanged: {unchanged}.',
  'hosting.would': '{to} was not changed. To send: {sent}. To remove: {removed}. Unchanged: {unchanged}.',
  'hosting.packed': 'Packed {to}, as of {asOf}. Files: {sent}.',
  'hosting.packed-whole': 'It is the whole site. Ask the web office to replace the whole folder with it.',
  'hosting.packed-changes':
    'It holds only the changes. Ask the web office to unpack it over the site. Files to delete: {removed}; nongjian-delete.txt in the zip lists any.',
  'hosting.removals':
    "Delete these files from the site's folder, and then unpack the zip over it. This list need not be uploaded.",
  'hosting.not-today':
    'Note: the site was built for {asOf}, not for today. Unless you meant that, build and publish again.',
  'hosting.left-out': 'Not sent, because nongjian did not make them ({count}): {paths}',
  'hosting.one-destination': 'Say where to publish, with one of --folder, --zip and --bucket (or --cname).',
  'hosting.only-with': '{options} can be used only with {main}.',
  'hosting.no-site': '{dir} holds no whole site that this version built. Run nongjian build first.',
  'hosting.file-missing': '{path} is missing from {dir}. Build the site again, and then publish.',
  'hosting.internal':
    "{dir} is the auditors' edition (公开范围: 全部), with failed and unfinished appraisals, so it was not published. For the public, set 公开范围 to 获证产品 in station.csv and build again. If only auditors can reach the destination, add --internal.",
  'hosting.older':
    'This site is as of {asOf}, and {to} is already as of {last}. Publishing it would show certificates as valid that have ended since. Build again, or add --allow-older to go back.',
  'hosting.overlap': '{to} overlaps {other}. Publish to a place apart from the data and the built site.',
  'hosting.not-a-folder': '{to} is a file, not a folder. Choose another place.',
  'hosting.not-ours':
    '{to} is not empty (it holds {path}) and nongjian has not published to it, so it was left alone. Choose a new or empty folder.',
  'hosting.damaged':
    'The list of published files in {to}, {manifest}, cannot be read, so nothing was changed. Publish to a new folder, or empty this one and publish again.',
  'hosting.in-the-way':
    'nongjian did not publish {path} in {to}, and the site needs that path, so nothing was changed. Move it away and publish again.',
  'hosting.overtaken': 'Another publish is writing to {to}, so this one stopped. When that has ended, publish again.',
  'hosting.cannot-write':
    'The system refused a file operation, and the publish is not finished. Check that the destination can be written, has space and is not held open, and publish again.\n{cause}',
  'hosting.zip-name': 'The name of {file} must end in .zip.',
  'hosting.zip-not-ours': '{file} exists and nongjian did not pack it, so it was left alone. Choose another name.',
  'hosting.bad-since':
    '{file} is missing, or nongjian did not pack it. Name the zip that you handed over last, or leave out --since to pack the whole site.',
  'hosting.no-endpoint':
    "Give the address of the storage service with --endpoint, such as https://cos.ap-guangzhou.myqcloud.com, or with --cname the bucket's own domain.",
  'hosting.bad-endpoint':
    'The endpoint must look like https://cos.ap-guangzhou.myqcloud.com or https://files.example.org, with no path, query or keys in it.',
  'hosting.plain-http': '{host} is neither this computer nor a private IP address. Use https://.',
  'hosting.bad-bucket':
    '"{bucket}" is not the name of a bucket, which has 3 to 63 small letters, digits, dots or hyphens.',
  'hosting.no-bucket': "Give the bucket's name. It may be left out only when the endpoint is the bucket's own domain.",
  'hosting.cname-region':
    "A bucket's own domain does not say its region, which the requests are signed for. Give it with --region, such as cn-hangzhou.",
  'hosting.cname-path-style':
    '--cname and --path-style cannot be used together, since the domain already names the bucket.',
  'hosting.cancelled':
    'The publish was cancelled. The site may be only partly updated, and the next publish finishes it.',
  'hosting.bad-region': '"{region}" is not the code of a region, such as cn-hangzhou.',
  'hosting.bad-prefix': '"{prefix}" cannot be a folder in a bucket. Write it like nongjian or services/nongjian.',
  'hosting.no-keys':
    'The keys to the storage are missing. Set the environment variables {variables}, and keep the keys out of the data folder.',
  'hosting.bad-keys':
    "A key is empty, or holds a space or another character that no key has. Copy it again from the provider's console.",
  'hosting.unreachable':
    "Cannot reach {to} ({cause}), and the publish is not finished. Check the endpoint and the network, and publish again. A bucket's own domain needs --cname, and a certificate for HTTPS.",
  'hosting.not-s3':
    "{to} did not answer with a list of objects. Give the endpoint that the provider's console shows, or a domain bound straight to the bucket, and not that of a CDN or a static website.",
  'hosting.refused': '{to} refused a request ({reason}), and the publish is not finished. {hint}',
  'hosting.near-pages':
    'Warning: the site has {megabytes} MB, close to the {most} MB that GitHub Pages holds. If it is on Pages, move it in good time with nongjian publish.',
  'hosting.over-pages':
    'Warning: the site has {megabytes} MB, more than the {most} MB that GitHub Pages holds, so updates there may fail, revocations included. If it is on Pages, move it with nongjian publish.',
  'hosting.odd-filing':
    '"{text}" does not look right as {item}, and the footer will show it as it is. Check it against the form {example}.',
  'hosting.same-zip': 'The new zip may not replace {file}, the one handed over last. Give it another name.',
  'hosting.hint-clock': "Set this computer's clock.",
  'hosting.hint-own-domain':
    'Aliyun OSS closes its default public endpoints in mainland China to those who began to use it on or after 2025-03-20, whatever their keys. In its console, bind a domain with an ICP filing and an HTTPS certificate to the bucket. Then give that as --endpoint, with --cname and --region.',
  'hosting.hint-slow':
    'The upload was too slow, and the server stopped waiting each time. Publish again on a better line; what has arrived is kept.',
  'hosting.hint-keys': 'Check the keys and the region.',
  'hosting.hint-rights': 'Check that the keys may list, read, write and delete in this bucket.',
  'hosting.hint-later': 'Publish again later.',
  'hosting.hint-address': 'Check the endpoint, the bucket and the region.',
};
