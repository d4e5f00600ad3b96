# What the supervisor asks of Linux directly. Perl's core has no wrappers for these calls.
use strict;

my %ABIS = (
  62 => { # x86-64
    audit => 0xc000003e, prctl => 157, prlimit => 302, fallocate => 285, socket => 41,
    memfd_create => 319, shmget => 29, msgget => 68, semget => 64, mq_open => 240, mount => 165,
    unshare => 272, ptrace => 101, add_key => 248, keyctl => 250, bpf => 321,
    io_uring_setup => 425, fsopen => 430, setgroups => 116, setresgid => 119, setresuid => 117,
    setpriority => 141, sched_setscheduler => 144, sched_setattr => 314,
  },
  183 => { # AArch64
    audit => 0xc00000b7, prctl => 167, prlimit => 261, fallocate => 47, socket => 198,
    memfd_create => 279, shmget => 194, msgget => 186, semget => 190, mq_open => 180, mount => 40,
    unshare => 97, ptrace => 117, add_key => 217, keyctl => 219, bpf => 280,
    io_uring_setup => 425, fsopen => 430, setgroups => 159, setresgid => 149, setresuid => 147,
    setpriority => 140, sched_setscheduler => 119, sched_setattr => 274,
  },
);

# The machine field of Perl's own ELF header says which numbers apply.
sub find_abi {
  open(my $self, '<', '/proc/self/exe') or return;
  sysread($self, my $header, 20);
  return $ABIS{ unpack('x18 v', $header) };
}
my $abi = find_abi();

sub prctl {
  my ($option, $value, $pointer) = @_;
  return $abi && syscall($abi->{prctl}, $option, $value, $pointer // 0, 0, 0) == 0;
}

sub guard_supervisor {
  prctl(36, 1); # PR_SET_CHILD_SUBREAPER: orphans stay in sight.
  prctl(4, 0);  # PR_SET_DUMPABLE: the job cannot open our memory or our report channel.
  prctl(1, 15) if $$ != 1; # PR_SET_PDEATHSIG: SIGTERM when the grader dies.
}

my %RLIMITS = (file_size => 1, data => 2, core => 4, processes => 6, open_files => 7);

# Fails only when the limit is already lower.
sub lower_limit {
  my ($name, $value) = @_;
  my $limit = pack('QQ', $value, $value);
  syscall($abi->{prlimit}, 0, 0 + $RLIMITS{$name}, $limit, 0) if $abi;
}

# Assigning to Perl's own variables would leave root as the saved user, and so keep capabilities.
sub become_user {
  my @ids = (0 + $_[0]) x 3;
  return $abi
    && syscall($abi->{setgroups}, 0, 0) == 0
    && syscall($abi->{setresgid}, @ids) == 0
    && syscall($abi->{setresuid}, @ids) == 0;
}

# Bars sockets, ways to hold memory or disk that the meter cannot see, and kernel
# interfaces that no build needs. Returns whether the filter is in force.
sub bar_system_calls {
  return 0 unless prctl(38, 1); # PR_SET_NO_NEW_PRIVS
  my ($load, $if_equal, $if_at_least, $return) = (0x20, 0x15, 0x35, 0x06);
  my $no_such_call = [$return, 0, 0, 0x50000 + 38];
  my $not_supported = [$return, 0, 0, 0x50000 + 95];
  my $not_permitted = [$return, 0, 0, 0x50000 + 1];
  my @barred = qw(socket io_uring_setup memfd_create shmget msgget semget mq_open
    mount fsopen unshare ptrace add_key keyctl bpf);
  my @program = (
    # The 32-bit and x32 entry points have other numbers, so they are closed altogether.
    [$load, 0, 0, 4], [$if_equal, 1, 0, $abi->{audit}], $no_such_call,
    [$load, 0, 0, 0], [$if_at_least, 0, 1, 0x40000000], $no_such_call,
    [$if_equal, 0, 1, $abi->{fallocate}], $not_supported,
    (map { ([$if_equal, 0, 1, $abi->{$_}], $no_such_call) } @barred),
    # A job that shares the supervisor's user must not slow it down or lower its limits.
    (map { ([$if_equal, 0, 1, $abi->{$_}], $not_permitted) }
      qw(setpriority sched_setscheduler sched_setattr)),
    [$if_equal, 0, 3, $abi->{prlimit}], [$load, 0, 0, 16], [$if_equal, 1, 0, 0], $not_permitted,
    [$return, 0, 0, 0x7fff0000],
  );
  my $code = join('', map { pack('SCCL', @$_) } @program);
  return prctl(22, 2, pack('S x6 P', scalar(@program), $code)); # PR_SET_SECCOMP
}
