/**
 * Finds what Chrome 80 or iOS 13 cannot run in built scripts and styles. MDN's compatibility data says what they lack.
 * The bundler rewrites newer syntax, but it adds no built-in function and cannot rewrite every style.
 */
import bcd, { type Identifier } from '@mdn/browser-compat-data' with { type: 'json' };
import { parse, type AnyNode, type Expression, type Super } from 'acorn';
import { full } from 'acorn-walk';
import postcss, { type Declaration } from 'postcss';

const TARGET = { chrome: 80, safari_ios: 13 } as const;

/** A prefixed form counts for styles, where the bundler adds the prefix. */
function isSupported(feature: Identifier | undefined, prefixed = false): boolean {
  const support = feature?.__compat?.support;
  if (!support) return true;
  return Object.entries(TARGET).every(([browser, version]) =>
    [support[browser as keyof typeof TARGET] ?? []].flat().some((each) => {
      const added = Number.parseFloat(String(each.version_added).replace('≤', ''));
      const removed = Number.parseFloat(String(each.version_removed));
      return (
        added <= version &&
        !(removed <= version) &&
        !each.flags &&
        (prefixed || !(each.prefix || each.alternative_name))
      );
    }),
  );
}

const childrenOf = (feature: Identifier) =>
  Object.entries(feature).filter(([name]) => name !== '__compat') as [string, Identifier][];

/** The web's interfaces that a page like ours would use. All of them together would make every name ambiguous. */
const INTERFACES =
  `AbortController AbortSignal Blob Clipboard Crypto DataTransfer Document DocumentFragment DOMTokenList
  Element Event EventTarget File FormData Headers History HTMLDialogElement HTMLElement HTMLFormElement HTMLInputElement
  Node NodeList Performance Response Storage SubtleCrypto URL URLSearchParams Window`.split(/\s+/);

const OWNERS = [
  ...childrenOf(bcd.javascript.builtins!),
  ...INTERFACES.map((name): [string, Identifier] => [name, bcd.api[name]!]),
];

/** Every member that the target lacks, by its owner. A browser test deletes these before it uses the pages. */
export const MISSING_MEMBERS = OWNERS.flatMap(([owner, feature]) =>
  childrenOf(feature)
    .filter(([, member]) => !isSupported(member))
    .map(([name]) => ({ owner, name: name.replace(/_static$/, ''), isStatic: name.endsWith('_static') }))
    .filter(({ name }) => /^[a-z]+$/i.test(name) && name !== owner),
);

const OLD_MEMBERS = new Set(
  OWNERS.flatMap(([, feature]) => childrenOf(feature).flatMap(([name, member]) => (isSupported(member) ? name : []))),
);
/** A script does not say what it calls a method on, so a name counts only when nothing old has it too. */
const NEW_METHODS = new Set(
  MISSING_MEMBERS.filter(({ owner, name }) => !OLD_MEMBERS.has(name) && isSupported(new Map(OWNERS).get(owner))).map(
    ({ name }) => name,
  ),
);
const NEW_STATICS = new Set(MISSING_MEMBERS.map(({ owner, name }) => `${owner}.${name}`));
const NEW_GLOBALS = new Set([
  ...[...childrenOf(bcd.javascript.builtins!), ...childrenOf(bcd.api)].flatMap(([name, each]) =>
    isSupported(each) ? [] : name,
  ),
  ...MISSING_MEMBERS.flatMap(({ owner, name }) => (owner === 'Window' ? name : [])),
]);
const ITERATOR_METHODS = new Set(childrenOf(bcd.javascript.builtins!.Iterator!).map(([name]) => name));

function memberName(node: Expression | Super): string | undefined {
  return node.type === 'MemberExpression' && !node.computed && node.property.type === 'Identifier'
    ? node.property.name
    : undefined;
}

function givesIterator(node: Expression | Super): boolean {
  if (node.type !== 'CallExpression') return false;
  const name = memberName(node.callee) ?? '';
  return name === 'matchAll' || (['keys', 'values', 'entries'].includes(name) && node.arguments.length === 0);
}

/** The bundler turns a pattern that the target cannot read into a string for `RegExp`, where it fails later. */
function faultOfPattern(pattern: string, flags = ''): string | undefined {
  if (/\(\?<[=!]/.test(pattern)) return 'lookbehind';
  return /[dv]/.test(flags) ? `the flags ${flags}` : undefined;
}

function faultOf(node: AnyNode): string | undefined {
  switch (node.type) {
    case 'ChainExpression':
      return '?.';
    case 'LogicalExpression':
      return node.operator === '??' ? '??' : undefined;
    case 'ExportAllDeclaration':
      return node.exported ? 'export * as' : undefined;
    case 'Literal':
      return node.bigint ? 'BigInt' : faultOfPattern(node.regex?.pattern ?? String(node.value), node.regex?.flags);
    case 'TemplateLiteral':
      return faultOfPattern(node.quasis.map(({ value }) => value.raw).join(' '));
    case 'MemberExpression': {
      const owner = node.object.type === 'Identifier' ? node.object.name : '';
      const path = `${owner}.${memberName(node)}`;
      const isNew = NEW_STATICS.has(path) || (owner.length > 3 && /^[A-Z]/.test(owner) && NEW_GLOBALS.has(owner));
      return isNew || (owner === 'Intl' && !isSupported(bcd.javascript.builtins!.Intl![memberName(node) ?? '']))
        ? path
        : undefined;
    }
    case 'CallExpression':
    case 'NewExpression':
      return faultOfCall(node.callee, node.arguments);
    default:
      return undefined;
  }
}

function faultOfCall(callee: Expression | Super, given: AnyNode[]): string | undefined {
  if (callee.type === 'Identifier' && callee.name === 'RegExp') {
    const flags = given[1];
    return faultOfPattern(
      '',
      flags?.type === 'TemplateLiteral'
        ? flags.quasis[0]?.value.raw
        : flags?.type === 'Literal'
          ? String(flags.value)
          : '',
    );
  }
  if (callee.type === 'Identifier' && callee.name === 'Worker' && JSON.stringify(given[1] ?? '').includes('module')) {
    return 'a module as a worker';
  }
  // The minifier's own names are short.
  if (callee.type === 'Identifier')
    return callee.name.length > 3 && NEW_GLOBALS.has(callee.name) ? callee.name : undefined;
  const name = memberName(callee);
  if (!name || callee.type !== 'MemberExpression') return undefined;
  if (callee.object.type === 'Identifier' && NEW_STATICS.has(`${callee.object.name}.${name}`)) return undefined;
  return NEW_METHODS.has(name) || (ITERATOR_METHODS.has(name) && givesIterator(callee.object))
    ? `.${name}()`
    : undefined;
}

/** What a node shows to be safe: a method that the script defines itself, or a member that it looks for first. */
function excusedBy(node: AnyNode): string[] {
  if (node.type === 'MethodDefinition' || (node.type === 'Property' && /Function/.test(node.value.type))) {
    return node.key.type === 'Identifier' ? [`.${node.key.name}()`] : [];
  }
  const tested =
    (node.type === 'UnaryExpression' && node.operator === 'typeof' && node.argument) ||
    (node.type === 'ConditionalExpression' && node.test) ||
    (node.type === 'LogicalExpression' && node.operator === '&&' && node.left) ||
    (node.type === 'BinaryExpression' && node.right.type === 'UnaryExpression' && node.left);
  const last = tested && tested.type === 'LogicalExpression' ? tested.right : tested;
  return last && last.type === 'MemberExpression' ? [`.${memberName(last)}()`, faultOf(last) ?? ''] : [];
}

export function scriptFaults(code: string): string[] {
  const faults = new Set<string | undefined>();
  const excused = new Set<string>();
  try {
    // The target has all of ES2019, and of ES2020 it has `import()` and `import.meta`.
    full(parse(code, { ecmaVersion: 2020, sourceType: 'module' }), (node) => {
      faults.add(faultOf(node));
      for (const fault of excusedBy(node)) excused.add(fault);
    });
  } catch (error) {
    faults.add(`newer syntax: ${String(error)}`);
  }
  return [...faults].filter((fault) => fault !== undefined).filter((fault) => !excused.has(fault));
}

/** A browser that passes over one of these shows the same page, a little plainer. */
const ORNAMENTS = new Set(
  `color-scheme text-underline-offset text-decoration-thickness text-wrap accent-color scroll-margin-top scroll-margin
  cursor break-after break-inside break-before print-color-adjust text-size-adjust resize`.split(/\s+/),
);
/** Such a browser draws its own ring around what has the focus, and its own markers and buttons. */
const ORNAMENTAL_SELECTORS = new Set(['focus-visible', 'marker', 'file-selector-button', 'selection']);

function faultOfDeclaration(declaration: Declaration): string | undefined {
  const { prop, value } = declaration;
  const name = prop.replace(/^-(webkit|moz)-/, '');
  if (ORNAMENTS.has(name) || name !== prop) return undefined;
  const siblings = declaration.parent!.nodes.filter((node) => node.type === 'decl');
  const property = bcd.css.properties![name];
  if (!isSupported(property, true)) return prop;
  if (/^(row-|column-)?gap$/.test(prop)) {
    const isGrid = siblings.some(
      (each) =>
        each.prop.startsWith('grid') || each.prop === 'columns' || (each.prop === 'display' && /grid/.test(each.value)),
    );
    if (!isGrid) return `${prop} outside a grid`;
  }
  // A browser that drops this value keeps an earlier one. It never drops a custom property's.
  const hasFallback =
    !prop.startsWith('--') && siblings.slice(0, siblings.indexOf(declaration)).some((each) => each.prop === prop);
  if (hasFallback) return undefined;
  const functions = [...value.matchAll(/([a-z-]+)\(/g)].map(([, each]) => each!);
  const newFunction = functions.find((each) =>
    [bcd.css.types![each], bcd.css.types!.color![each]].some((feature) => !isSupported(feature, true)),
  );
  if (newFunction) return `${prop}: ${newFunction}()`;
  if (/\d([dsl]v[hw]|cq[whib]|r?lh)\b/.test(value) || (prop === 'content' && /["']\s*\//.test(value)))
    return `${prop}: ${value}`;
  const keyword = value.split(/[\s,]+/).find((each) => !isSupported(property?.[each], true));
  return keyword && `${prop}: ${keyword}`;
}

export function styleFaults(css: string): string[] {
  const faults = new Set<string>();
  const root = postcss.parse(css);
  // A browser that lacks what such a block needs passes over it, as the author meant.
  root.walkAtRules('supports', (block) => void block.remove());
  root.walk((node) => {
    if (node.type === 'decl') {
      const fault = faultOfDeclaration(node);
      if (fault) faults.add(`${fault} in ${node.parent?.type === 'rule' ? node.parent.selector : '@'}`);
    } else if (node.type === 'atrule') {
      const isNew = node.name !== 'page' && !isSupported(bcd.css['at-rules']![node.name]);
      if (isNew || /[<>]/.test(node.params)) faults.add(`@${node.name} ${node.params}`);
    } else if (node.type === 'rule') {
      const names = [...node.selector.matchAll(/::?([a-z][a-z-]*)/g)].map(([, name]) => name!);
      const isNew = names.some((name) => !ORNAMENTAL_SELECTORS.has(name) && !isSupported(bcd.css.selectors![name]));
      // One selector that a browser does not know drops the whole rule, and so does a list within :not().
      const dropsOthers =
        node.selectors.length > 1 && new Set(node.selectors.map((each) => each.includes(':focus-visible'))).size > 1;
      if (isNew || dropsOthers || /:not\([^)]*[, >]/.test(node.selector) || node.parent?.type === 'rule')
        faults.add(node.selector);
    }
  });
  return [...faults];
}
