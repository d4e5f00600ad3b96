# To silence the ready queue: make clean; make PRINTQUEUE=0
ifdef PRINTQUEUE
CFLAGS += -DPRINTQUEUE=$(PRINTQUEUE)
endif
