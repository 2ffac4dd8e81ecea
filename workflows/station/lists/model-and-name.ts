/** `1GQN-200型旋耕机` or `旋耕机 1GQN-200` as its model and its name. */
export function splitModelAndName(text: string): [model: string, name: string] {
  const [code = ''] = /[A-Za-z\d](?:[ -~×—–（）、]|国[三四五])*型?/.exec(text) ?? [];
  return [code.replace(/型$/, '').trim(), text.replace(code, '').trim()];
}
