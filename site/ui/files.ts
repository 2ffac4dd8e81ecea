/** The browser needs some time to start saving a download. */
const KEEP_DOWNLOAD_MS = 60_000;

export function download(name: string, type: string, content: Uint8Array | Blob): void {
  const href = URL.createObjectURL(new Blob([content instanceof Blob ? content : new Uint8Array(content)], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_DOWNLOAD_MS);
}

export function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(',').at(-1) ?? '');
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
