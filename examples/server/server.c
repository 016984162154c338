#include <stdio.h>

static const char *version = "2.4.1";

static int read_config(const char *path)
{
	char line[256];
	FILE *file = fopen(path, "r");

	while (fgets(line, sizeof line, file))
		fputs(line, stdout);
	return fclose(file);
}

int main(int argc, char **argv)
{
	printf("server %s\n", version);
	return read_config(argc > 1 ? argv[1] : "server.conf");
}
