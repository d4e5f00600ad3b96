// The formatter behind both cprintf and printf. It knows %d %u %x %p %s %c
// and %%, and hands each byte to emit.

typedef void emitter(int fd, char c);

static void
formatnumber(emitter *emit, int fd, uint n, uint base)
{
  if(n >= base)
    formatnumber(emit, fd, n / base, base);
  emit(fd, "0123456789abcdef"[n % base]);
}

static void
format(emitter *emit, int fd, const char *fmt, __builtin_va_list args)
{
  const char *s;
  int n;

  for(; *fmt; fmt++){
    if(*fmt != '%' || fmt[1] == 0){
      emit(fd, *fmt);
      continue;
    }
    switch(*++fmt){
    case 'd':
      n = __builtin_va_arg(args, int);
      if(n < 0)
        emit(fd, '-');
      formatnumber(emit, fd, n < 0 ? -(uint)n : n, 10);
      break;
    case 'u':
    case 'x':
    case 'p':
      formatnumber(emit, fd, __builtin_va_arg(args, uint), *fmt == 'u' ? 10 : 16);
      break;
    case 's':
      for(s = __builtin_va_arg(args, char*); s && *s; s++)
        emit(fd, *s);
      break;
    case 'c':
      emit(fd, __builtin_va_arg(args, int));
      break;
    default:
      if(*fmt != '%')
        emit(fd, '%');
      emit(fd, *fmt);
    }
  }
}
