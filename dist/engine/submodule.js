import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { t as QgateError } from "./errors.js";
import { o as parseGitConfig } from "./git.js";
import { n as findRepository } from "./repository.js";
import "./snapshot.js";
import { c as withoutPassword } from "./upstream.js";
import { t as ancestorsOf } from "./paths.js";
import { a as lstatOf, s as relativePath } from "./paths2.js";
import { i as githubServer } from "./address.js";
// src/upstream/submodule.ts
const SSH_URL = /^(?:ssh:\/\/)?[\w-]+@([\w.-]+)[:/](.*)$/;
function pinOfUnfetched(folder, root) {
	const repository = findRepository(folder);
	const gitmodules = repository && join(repository.top, ".gitmodules");
	if (!gitmodules || !lstatOf(gitmodules)?.isFile()) return void 0;
	const path = relativePath(repository.top, folder);
	const rows = repository.git.fields([
		"ls-files",
		"-z",
		"--stage",
		"--",
		`:(literal)${path.split("/")[0]}`
	]);
	for (const row of rows) {
		const [, mode, commit, submodule] = /^(\d+) (\w+) 0\t(.*)/s.exec(row) ?? [];
		if (mode !== 57344 .toString(8) || ![path, ...ancestorsOf(path)].includes(submodule)) continue;
		const pin = pinOfSubmodule(readFileSync(gitmodules, "utf8"), submodule, commit, repository);
		const place = { file: relativePath(root, gitmodules) };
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
	if (!ok) throw new QgateError("git cannot read .gitmodules. Run \"git submodule status\" to see why.");
	const values = new Map(parseGitConfig(stdout));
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
	const server = `${githubServer()}/`;
	const name = absolute.startsWith(server) && /^([^/]+\/[^/]+?)(\.git)?\/?$/.exec(absolute.slice(server.length));
	return name ? name[1] : absolute;
}
function overHttps(url) {
	const [, host, path] = SSH_URL.exec(url) ?? [];
	const server = githubServer();
	return host?.toLowerCase() === new URL(server).hostname ? `${server}/${path}` : url;
}
function resolveAgainstOrigin(url, { git }) {
	const origin = overHttps(withoutPassword(git.attempt([
		"config",
		"--get",
		"remote.origin.url"
	]) ?? ""));
	const [, server, path] = /^(https?:\/\/[^/]+)(\/.*)$/.exec(origin) ?? [];
	return server ? server + posix.join(path, url) : url;
}
export { pinOfSubmodule, pinOfUnfetched };
