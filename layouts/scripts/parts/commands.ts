const PROMPT = /^(?:\([\w.-]+\) )?(?:[$%]|PS(?: [^>]*)?>|[A-Z]:\\[^>]*>) /;
const QUOTED = /\\.|'[^']*'|"(?:\\.|[^"\\])*"|(?<=\s)#.*/gs;

/** Whether the shell would ask for another line. */
function goesOn(command: string): boolean {
  const [, word, rest = ''] = /(?<!<)<<-?\s*["']?(\w+)[^\n]*(.*)/s.exec(command) ?? [];
  if (word) return !rest.split('\n').some((line) => line.trim() === word);
  return /[\\`|]$|&&$/.test(command) || /["']/.test(command.replace(QUOTED, ''));
}

/** The commands of a terminal session, without prompts and output. */
export function commandsIn(session: string): string {
  const commands: string[] = [];
  for (const line of session.split('\n')) {
    const last = commands.at(-1);
    if (last !== undefined && goesOn(last)) commands[commands.length - 1] += `\n${line.replace(/^>>? /, '')}`;
    else if (PROMPT.test(line)) commands.push(line.replace(PROMPT, ''));
  }
  return commands.join('\n');
}
