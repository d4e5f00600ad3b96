# Measures what a job uses. Without /proc, only its files can be measured.
use strict;

my $TICKS_PER_SECOND = 100;
my $BLOCK_BYTES = 4096;
# Deeper paths could pass PATH_MAX and so hide their contents.
my $LONGEST_PATH = 2048;

sub slurp {
  open(my $file, '<', $_[0]) or return '';
  sysread($file, my $text, 8192);
  return $text // '';
}

sub names_in {
  opendir(my $folder, $_[0]) or return;
  return grep { $_ ne '.' && $_ ne '..' } readdir($folder);
}

# Every descendant of the supervisor.
sub job_processes {
  my %children;
  for my $pid (grep { /^\d+$/ } names_in('/proc')) {
    my ($fields) = slurp("/proc/$pid/stat") =~ /.*\) (.*)/s or next;
    my @stat = split(' ', $fields);
    push @{ $children{ $stat[1] } }, {
      pid => $pid,
      busy => scalar($stat[0] =~ /[RD]/),
      seconds => ($stat[11] + $stat[12] + $stat[13] + $stat[14]) / $TICKS_PER_SECOND,
      threads => $stat[17],
    };
  }
  my @found = @{ delete $children{$$} // [] };
  for (my $i = 0; $i < @found; $i++) {
    push @found, @{ delete $children{ $found[$i]{pid} } // [] };
  }
  return @found;
}

# Pages of programs and libraries are left out: they are shared and can be dropped.
sub memory_bytes {
  my $status = slurp("/proc/$_[0]/status");
  my @kilobytes = $status =~ /^(?:RssAnon|RssShmem|VmSwap):\s*(\d+)/mg;
  return 1024 * sum(@kilobytes ? @kilobytes : $status =~ /^VmRSS:\s*(\d+)/m);
}

# Files that a process has deleted but still holds open.
sub deleted_bytes {
  my ($pid) = @_;
  return sum(map { my @stat = stat("/proc/$pid/fd/$_"); @stat && -f _ && !$stat[3] ? $stat[7] : 0 }
    names_in("/proc/$pid/fd"));
}

# Returns bytes and entries. Each entry costs a block, so that empty files add up too.
sub folder_use {
  my ($stop_at, @folders) = @_;
  my ($bytes, $entries) = (0, 0);
  while (defined(my $folder = pop @folders)) {
    return (9**9**9, $entries) if length($folder) > $LONGEST_PATH;
    # Only a supervisor that shares the job's user can be locked out.
    my @own = stat($folder);
    chmod(0700, $folder) if @own && $own[4] == $> && ($own[2] & 0500) != 0500;
    for my $name (names_in($folder)) {
      my @stat = lstat("$folder/$name") or next;
      push @folders, "$folder/$name" if -d _;
      $bytes += $stat[7] > $BLOCK_BYTES ? $stat[7] : $BLOCK_BYTES;
      $entries++;
      return ($bytes, $entries) if $bytes > $stop_at;
    }
  }
  return ($bytes, $entries);
}

sub sum {
  my $total = 0;
  $total += $_ for @_;
  return $total;
}
