import { EXIT_MARKER, LOG_ITEMS } from './trace.ts';

export const KERNEL_IMAGE = 'xv6.img';
export const DISK_IMAGE = 'fs.img';

/**
 * Keys go in through the terminal, and the log comes out of it. The console's own output is
 * dropped, since the log holds each byte of it, so the guest cannot forge a line of the log.
 * A slow reader stops the guest's clock instead of losing anything. The two `cat`s keep QEMU from
 * making the terminal non-blocking and from writing the log a line at a time.
 */
const PIPELINE = `stty raw -echo
cat | { "$@" 3>&1 2>&1 >/dev/null; echo "${EXIT_MARKER} $?"; } | cat`;

/** The command that boots the two images, with each instruction taking 2^shift nanoseconds. */
export function qemuCommand(shift: number): string[] {
  const drive = (file: string, index: number): string[] => [
    '-drive',
    `file=${file},index=${index},media=disk,format=raw,cache=unsafe`,
  ];
  return [
    ...['sh', '-c', PIPELINE, 'sh', 'qemu-system-i386'],
    // No monitor, no network card and no display.
    ...['-nodefaults', '-no-user-config', '-display', 'none', '-no-reboot'],
    ...['-smp', '1', '-m', '256', '-accel', 'tcg,tb-size=32'],
    ...['-icount', `shift=${shift},sleep=off`, '-rtc', 'base=2019-03-04,clock=vm'],
    ...['-chardev', 'stdio,id=console,signal=off', '-serial', 'chardev:console'],
    // In place of a screen, a cursor that stays at the top. Scrolling one costs 3 ms a line.
    ...['-chardev', 'null,id=cursor'],
    ...['-device', 'isa-debugcon,iobase=0x3d5,readback=0,chardev=cursor'],
    ...drive(KERNEL_IMAGE, 0),
    ...drive(DISK_IMAGE, 1),
    ...['-d', LOG_ITEMS, '-D', '/dev/fd/3'],
  ];
}
