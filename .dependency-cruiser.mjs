/** The eight groups of workflows/, in the order in which data flows. Each may import only from those before it. */
const GROUPS = ['base', 'records', 'judge', 'entry', 'documents', 'station', 'publish', 'apps'];

const inGroups = (groups) => `^workflows/(${groups.join('|')})/`;

export default {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: { path: '^(workflows|site)/' }, to: { circular: true } },
    ...GROUPS.map((group, place) => ({
      name: 'groups-point-one-way',
      severity: 'error',
      from: { path: inGroups([group]) },
      to: { path: '^(workflows|site|test)/', pathNot: inGroups(GROUPS.slice(0, place + 1)) },
    })),
    {
      name: 'file-outside-the-groups',
      severity: 'error',
      from: { path: '^workflows/', pathNot: [inGroups(GROUPS), '^workflows/index\\.ts$'] },
      to: {},
    },
    {
      // The judge also runs in a browser, so nothing that it imports, however indirectly, may need Node.
      name: 'judge-is-pure',
      severity: 'error',
      from: { path: [inGroups(['judge']), '^workflows/records/dossier/'] },
      to: {
        path: '^(node:)?(fs|os|path|process|child_process|worker_threads|module|crypto|https?|net)\\b',
        reachable: true,
      },
    },
  ],
  options: {
    doNotFollow: 'node_modules',
    // Imports of types count as well.
    tsPreCompilationDeps: true,
  },
};
