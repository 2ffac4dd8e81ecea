import { fold } from '../../base/text/fold.ts';

function bare(model: string): string {
  return fold(model).replace(/型$/, '');
}

/** Whether a text such as 2FK-30型深施机 names this model, and not a longer one such as 2FK-300 or 2FK-30(G4). */
export function namesModel(text: string, model: string): boolean {
  const [within, wanted] = [fold(text), bare(model)];
  for (let at = within.indexOf(wanted); wanted && at >= 0; at = within.indexOf(wanted, at + 1)) {
    const continued = /^[-.+/(×]?[a-z\d]/.test(within.slice(at + wanted.length));
    if (!continued && !/[a-z\d][-.+]?$/.test(within.slice(0, at))) return true;
  }
  return false;
}

/** Whether a model is another with only a mark added in brackets, as the emission standard added (G4). */
export function isMarkedModel(model: string, former: string): boolean {
  return bare(model).replace(/\([^()]+\)$/, '') === bare(former).replace(/\([^()]+\)$/, '');
}
