import { HostError } from '../host-error.ts';

export type Need = 'compiler' | 'make' | 'perl' | 'qemu' | 'bubblewrap' | 'engine';

/** macOS has no bubblewrap, so whatever is missing there, the answer is an engine. */
const PACKAGES: Record<Need, { name: string; apt: string; dnf: string }> = {
  compiler: {
    name: 'gcc and binutils for i386',
    apt:
      process.arch === 'x64'
        ? 'gcc libc6-dev'
        : 'gcc libc6-dev gcc-i686-linux-gnu libc6-dev-i386-cross',
    dnf: process.arch === 'x64' ? 'gcc' : 'gcc gcc-x86_64-linux-gnu',
  },
  make: { name: 'make', apt: 'make', dnf: 'make' },
  perl: { name: 'Perl', apt: 'perl', dnf: 'perl-interpreter' },
  qemu: { name: 'QEMU (qemu-system-i386)', apt: 'qemu-system-x86', dnf: 'qemu-system-x86-core' },
  bubblewrap: { name: 'bubblewrap (bwrap)', apt: 'bubblewrap', dnf: 'bubblewrap' },
  engine: { name: 'a container engine', apt: 'podman', dnf: 'podman' },
};

export interface InstallLine {
  system: string;
  command: string;
}

export function installLines(needs: Need[]): InstallLine[] {
  if (needs.length === 0) return [];
  const list = (manager: 'apt' | 'dnf'): string =>
    needs.map((need) => PACKAGES[need][manager]).join(' ');
  return [
    { system: 'Debian, Ubuntu', command: `sudo apt-get install -y ${list('apt')}` },
    { system: 'Fedora', command: `sudo dnf install -y ${list('dnf')}` },
    {
      system: 'macOS',
      command: 'brew install podman && podman machine init && podman machine start',
    },
  ];
}

export function installAdvice(needs: Need[]): string[] {
  const lines = installLines(needs).map(({ system, command }) => `  ${system}: ${command}`);
  return lines.length > 0 ? ['To install what is missing:', ...lines] : [];
}

/** Why one kind of sandbox cannot be used here, and what to install, if that would help. */
export class Unavailable extends HostError {
  constructor(
    message: string,
    readonly needs: Need[] = [],
  ) {
    super(message);
  }
}

export function missing(needs: Need[]): Unavailable {
  return new Unavailable(
    `Not installed: ${needs.map((need) => PACKAGES[need].name).join(', ')}.`,
    needs,
  );
}
