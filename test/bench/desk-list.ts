// Starts the desk as a user would, asks for its list of dossiers, and stops it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

const [main = '', size] = process.argv.slice(2);
const desk = spawn(process.execPath, [main, 'desk', '--port', '0', '--no-open'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
try {
  const [line] = await once(desk.stdout, 'data');
  const { origin, searchParams } = new URL(/http:\S+token=[\w-]+/.exec(String(line))![0]);
  const answer = await fetch(`${origin}/api/overview`, {
    headers: { authorization: `Bearer ${searchParams.get('token')}` },
  });
  if ((await answer.json()).dossiers.length !== Number(size)) throw new Error('The desk left dossiers out');
} finally {
  desk.kill();
}
