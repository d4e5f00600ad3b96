// Linked lists on the heap, and a report that is put together in memory.
#include "types.h"
#include "user.h"

static const uint CPU_ITERATIONS = 10000000;

typedef struct step {
	enum { COMPUTE, TALK } kind;
	uint size;
	struct step *then;
} Step;

typedef struct task {
	int due, id;
	int born, first, busy, talking, gone;
	Step *script;
	struct task *later;
} Task;

static void quit(char *why) {
	write(2, why, strlen(why));
	exit();
}

static char *load(char *name) {
	int file = open(name, 0), room = 128, filled = 0, got;
	char *text = malloc(room + 1), *larger;

	if (file < 0) quit("error: that file does not exist\n");
	while ((got = read(file, text + filled, room - filled)) > 0) {
		if ((filled += got) < room) continue;
		larger = malloc((room *= 2) + 1);
		memmove(larger, text, filled);
		free(text);
		text = larger;
	}
	text[filled] = 0;
	close(file);
	return text;
}

static int take(char **cursor) {
	int value;

	while (**cursor && **cursor < '0') ++*cursor;
	value = atoi(*cursor);
	while (**cursor >= '0') ++*cursor;
	return value;
}

static Step *parse_script(char **cursor, int left) {
	Step *step;

	if (!left) return 0;
	step = malloc(sizeof *step);
	step->kind = left & 1 ? COMPUTE : TALK;
	step->size = take(cursor);
	step->then = parse_script(cursor, left - 1);
	return step;
}

static Task *parse_tasks(char *text) {
	Task *head = 0, **tail = &head;

	for (int left = take(&text); left--; tail = &(*tail)->later) {
		*tail = memset(malloc(sizeof(Task)), 0, sizeof(Task));
		(*tail)->due = take(&text);
		int computations = take(&text);
		(*tail)->script = parse_script(&text, computations + computations - 1);
	}
	return head;
}

static void perform(Step *step, int who) {
	uint done = 0;

	if (!step) return;
	switch (step->kind) {
	case COMPUTE:
		while (done != CPU_ITERATIONS * step->size) ++done;
		break;
	case TALK:
		while (done != step->size) printf(1, "child %d prints for the %d time\n", who, ++done);
	}
	perform(step->then, who);
}

static char *put_number(char *out, int value) {
	if (value < 0) {
		*out++ = '-';
		value = -value;
	}
	if (value > 9) out = put_number(out, value / 10);
	*out = '0' + value % 10;
	return out + 1;
}

// Each # of the pattern stands for the next of the values.
static void emit(char *pattern, int *values) {
	char page[256], *out = page;

	for (; *pattern; pattern++) {
		if (*pattern == '#') out = put_number(out, *values++);
		else *out++ = *pattern;
	}
	write(1, page, out - page);
}

int main(int count, char *words[]) {
	Task *all, *t, ended;
	int origin, seen = 0, lives = 0, delays = 0;

	if (count == 1) quit("error: which file?\n");
	all = parse_tasks(load(words[1]));

	for (origin = uptime(), t = all; t; t = t->later) {
		int gap = origin + t->due - uptime();
		if (gap >= 1) sleep(gap);
		if ((t->id = fork())) continue;
		perform(t->script, getpid());
		exit();
	}

	for (t = all; t; t = t->later) {
		Task *owner = all;
		ended.id = wait2(&ended.born, &ended.first, &ended.busy, &ended.talking, &ended.gone);
		while (owner->later && owner->id != ended.id) owner = owner->later;
		ended.later = owner->later;
		*owner = ended;
	}

	for (t = all; t; t = t->later, seen++) {
		int life = t->gone - t->born, delay = t->first - t->born;
		emit("child #: ctime - # - stime - # - etime - #\n"
		     "\tiotime - # - rtime - # - wtime - #\n"
		     "\tturnaround time - # - response time - #\n",
		     (int[]){ t->id, t->born, t->first, t->gone, t->talking, t->busy,
		              life - t->talking - t->busy, life, delay });
		lives += life;
		delays += delay;
	}
	emit("Avg TAT: #\nAvg Response: #\n", (int[]){ lives / seen, delays / seen });
	exit();
}
