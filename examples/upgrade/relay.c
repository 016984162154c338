#include "relay.h"

#define BACKLOG 512
#define IDLE_SECONDS 60

int open_listener(const struct config *config)
{
	int fd = socket(config->family, SOCK_STREAM | SOCK_CLOEXEC, 0);
	if (fd < 0)
		return fail("socket");
	set_option(fd, SO_REUSEADDR, 1);
	if (bind_to(fd, config->address) < 0)
		return fail("bind");
	return listen(fd, BACKLOG) < 0 ? fail("listen") : fd;
}

int read_request(struct client *client)
{
	ssize_t size = receive(client, client->buffer, sizeof client->buffer);
	if (size < 0 && errno == EINTR)
		return retry_later(client);
	if (size < 0)
		return fail("receive");
	if (size > client->config->request_limit)
		return reject(client, STATUS_TOO_LARGE);
	return parse_request(client, size);
}

void log_request(const struct client *client)
{
	struct entry entry = new_entry(LEVEL_INFO);
	add_field(&entry, "peer", client->peer_name);
	add_field(&entry, "path", client->path);
	add_field(&entry, "status", status_name(client));
	write_entry(&entry);
}

void close_client(struct client *client)
{
	flush_output(client);
	shutdown(client->fd, SHUT_RDWR);
	close(client->fd);
	release_buffers(client);
}
