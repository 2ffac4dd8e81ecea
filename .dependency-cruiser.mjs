/** The folders of workflows/, in the order in which data flows. Each may import only from those before it. */
const ORDER = [
  ...['text', 'messages', 'calendar', 'quantities', 'disk'],
  ...['tables', 'photos', 'outline', 'dossier', 'findings', 'checks', 'machines', 'appraisal'],
  ...['documents', 'signing', 'forms', 'merge', 'field', 'search', 'lists', 'review'],
  ...['register', 'issued', 'history', 'public-register'],
  ...['workers', 'publish', 'hosting', 'desk', 'schema', 'cli', 'packaging'],
];

const inFolders = (folders) => `^workflows/(${folders.join('|')})/`;

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    ...ORDER.slice(0, -1).map((folder, place) => ({
      name: 'folders-point-one-way',
      severity: 'error',
      from: { path: inFolders([folder]) },
      to: { path: [inFolders(ORDER.slice(place + 1)), '^workflows/index\\.ts$'] },
    })),
    {
      name: 'folder-missing-from-the-order',
      severity: 'error',
      from: { path: '^workflows/[^/]+/', pathNot: inFolders(ORDER) },
      to: {},
    },
    {
      name: 'site-imports-workflows-and-not-the-reverse',
      severity: 'error',
      from: { path: '^workflows/' },
      to: { path: '^(site|test)/' },
    },
  ],
  options: {
    includeOnly: '^(workflows|site|test)/',
    // Imports of types count as well.
    tsPreCompilationDeps: true,
  },
};
