"use strict";
let node_fs = require("node:fs");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_address = require("./address.js");
// src/upstream/submodule.ts
const SSH_URL = /^(?:ssh:\/\/)?[\w-]+@([\w.-]+)[:/](.*)$/;
function pinOfUnfetched(folder, root) {
	const repository = require_index.findRepository(folder);
	const gitmodules = repository && (0, node_path.join)(repository.top, ".gitmodules");
	if (!gitmodules || !require_index.lstatOf(gitmodules)?.isFile()) return void 0;
	const path = require_index.relativePath(repository.top, folder);
	const rows = repository.git.fields([
		"ls-files",
		"-z",
		"--stage",
		"--",
		`:(literal)${path.split("/")[0]}`
	]);
	for (const row of rows) {
		const [, mode, commit, submodule] = /^(\d+) (\w+) 0\t(.*)/s.exec(row) ?? [];
		if (mode !== 57344 .toString(8) || ![path, ...require_index.ancestorsOf(path)].includes(submodule)) continue;
		const pin = pinOfSubmodule((0, node_fs.readFileSync)(gitmodules, "utf8"), submodule, commit, repository);
		const place = { file: require_index.relativePath(root, gitmodules) };
		return pin && {
			...pin,
			path: path.slice(submodule.length + 1) || void 0,
			place
		};
	}
}
function pinOfSubmodule(gitmodules, path, commit, superproject) {
	const { ok, stdout } = superproject.git.run([
		"config",
		"--no-includes",
		"--file=-",
		"--list",
		"-z"
	], gitmodules);
	if (!ok) throw new require_index.QgateError("git cannot read .gitmodules. Run \"git submodule status\" to see why.");
	const values = new Map(require_index.parseGitConfig(stdout));
	const pathKey = [...values.keys()].find((key) => /^submodule\..*\.path$/.test(key) && values.get(key) === path);
	const url = pathKey && values.get(pathKey.replace(/path$/, "url"));
	return url ? {
		repository: repositoryOf(url, superproject),
		ref: commit,
		namedBy: "file"
	} : void 0;
}
function repositoryOf(url, superproject) {
	const absolute = /^\.\.?\//.test(url) ? resolveAgainstOrigin(url, superproject) : overHttps(url);
	const server = `${require_address.githubServer()}/`;
	const name = absolute.startsWith(server) && /^([^/]+\/[^/]+?)(\.git)?\/?$/.exec(absolute.slice(server.length));
	return name ? name[1] : absolute;
}
function overHttps(url) {
	const [, host, path] = SSH_URL.exec(url) ?? [];
	const server = require_address.githubServer();
	return host?.toLowerCase() === new URL(server).hostname ? `${server}/${path}` : url;
}
function resolveAgainstOrigin(url, { git }) {
	const origin = overHttps(require_index.withoutPassword(git.attempt([
		"config",
		"--get",
		"remote.origin.url"
	]) ?? ""));
	const [, server, path] = /^(https?:\/\/[^/]+)(\/.*)$/.exec(origin) ?? [];
	return server ? server + node_path.posix.join(path, url) : url;
}
exports.pinOfSubmodule = pinOfSubmodule;
exports.pinOfUnfetched = pinOfUnfetched;
