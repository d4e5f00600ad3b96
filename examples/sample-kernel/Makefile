OBJS = \
	console.o\
	exec.o\
	fs.o\
	main.o\
	proc.o\
	spinlock.o\
	string.o\
	swtch.o\
	syscall.o\
	sysfile.o\
	sysproc.o\
	trap.o\
	trapasm.o\
	vm.o\

TOOLPREFIX ?=
QEMU ?= qemu-system-i386

CC = $(TOOLPREFIX)gcc
LD = $(TOOLPREFIX)ld
OBJCOPY = $(TOOLPREFIX)objcopy
OBJDUMP = $(TOOLPREFIX)objdump
CFLAGS = -m32 -march=i686 -std=gnu11 -O2 -Wall -Werror -MD -fno-builtin -fno-strict-aliasing
CFLAGS += -fno-pic -fno-pie -fno-stack-protector -fcf-protection=none -fno-asynchronous-unwind-tables
ASFLAGS = -m32 -MD
LDFLAGS += -m elf_i386 -z noexecstack
# A program is one writable segment, which linkers since 2.39 warn about.
LDFLAGS += $(shell $(LD) --help | grep -o -e --no-warn-rwx-segments)

# The boot sector, then the kernel as raw bytes. The padding keeps the disk
# large enough for the BIOS to give it a geometry.
xv6.img: bootblock kernel
	$(OBJCOPY) -O binary kernel kernel.img
	cat bootblock kernel.img > xv6.img
	dd if=/dev/null of=xv6.img bs=1024 seek=1024 2>/dev/null

bootblock: boot.o
	$(LD) $(LDFLAGS) -N -e boot -Ttext 0x7c00 -o bootblock.o boot.o
	$(OBJCOPY) -O binary -j .text bootblock.o bootblock

kernel: entry.o $(OBJS) kernel.ld
	$(LD) $(LDFLAGS) -T kernel.ld -o kernel entry.o $(OBJS)

ULIB = ulib.o usys.o printf.o umalloc.o

_%: %.o $(ULIB)
	$(LD) $(LDFLAGS) -N -e main -Ttext 0 -o $@ $^

mkfs: mkfs.c fs.h
	gcc -Wall -Werror -o mkfs mkfs.c

.PRECIOUS: %.o

UPROGS=\
	_cat\
	_echo\
	_init\
	_sh\

fs.img: mkfs README $(UPROGS)
	./mkfs fs.img README $(UPROGS)

-include *.d

clean:
	rm -f *.o *.d *.img _* bootblock kernel mkfs

qemu: fs.img xv6.img
	$(QEMU) -nographic -m 256 -drive file=xv6.img,index=0,format=raw -drive file=fs.img,index=1,format=raw

# The sources that are not part of the kernel.
EXTRA=\
	mkfs.c ulib.c user.h printf.c umalloc.c\
	cat.c echo.c init.c sh.c\
	README\

.PHONY: clean qemu
