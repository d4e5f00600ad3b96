// What `pnpm grade` runs. pnpm starts it in the checkout's root and leaves the user's folder in
// INIT_CWD. The installed command never reads that variable: there it may belong to another script.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../bin/xv6-grade.js');
