# Limits which files a job can open, where there are no namespaces to hide them.
use strict;

# Does nothing on a kernel without Landlock. Its calls have the same numbers on every machine.
sub restrict_files {
  my ($readable, $writable) = @_;
  my ($create_ruleset, $add_rule, $restrict_self) = (444, 445, 446);
  my $version = syscall($create_ruleset, 0, 0, 1);
  return if $version < 1;

  my ($execute, $write, $read, $list, $truncate) = (1, 2, 4, 8, 1 << 14);
  # Version 2 adds moving files between folders, and version 3 truncating them.
  my $everything = (1 << ($version >= 3 ? 15 : 12 + $version)) - 1;
  my $handled = pack('Q', $everything);
  my $ruleset = syscall($create_ruleset, $handled, length($handled), 0);
  return if $ruleset < 0;

  my $allow = sub {
    my ($path, $rights) = @_;
    my $o_path = 010000000;
    sysopen(my $file, $path, $o_path) or return;
    $rights &= -d $file ? $everything : $everything & ($execute | $write | $read | $truncate);
    my $rule = pack('Ql', $rights, fileno($file));
    syscall($add_rule, $ruleset, 1, $rule, 0);
  };
  $allow->($_, $execute | $read | $list) for @$readable;
  $allow->($_, $everything) for @$writable, map { "/dev/$_" } qw(null zero random urandom);
  syscall($restrict_self, $ruleset, 0);
}
