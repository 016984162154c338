import { spawn, spawnSync } from "node:child_process";
import { dirname } from "node:path";
import { n as codeOf, t as QgateError } from "./errors.js";
import { _ as shorten, m as printable } from "./paths.js";
import "./paths2.js";
function isInJob() {
	return false;
}
function isInJobWorkspace(folder) {
	return false;
}
function credentials() {
	return [];
}
function tokenSettings(url, token) {
	const key = `http.${url}.extraheader`;
	return [[key, ""], [key, `Authorization: Basic ${basicAuthorization(token)}`]];
}
function withoutToken(text, token = void 0) {
	return token ? text.replaceAll(token, "***").replaceAll(basicAuthorization(token), "***") : text;
}
function basicAuthorization(token) {
	return Buffer.from(`x-access-token:${token}`).toString("base64");
}
// src/git/git.ts
const CALLERS_REPOSITORY = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
const CALLERS_DIFF_SETTINGS = /^GIT_(DIFF_OPTS|EXTERNAL_DIFF)$/;
const OFFLINE = {
	GIT_NO_LAZY_FETCH: "1",
	GIT_ALLOW_PROTOCOL: "none"
};
const GIVE_UP_WHEN_STALLED = [["http.lowSpeedLimit", "1"], ["http.lowSpeedTime", String(60)]];
const FETCH = [
	"fetch",
	"--no-tags",
	"--no-recurse-submodules",
	"--no-auto-gc",
	"--no-write-fetch-head"
];
var Git = class Git {
	workTree;
	options;
	constructor(workTree, options = {}) {
		this.workTree = workTree;
		this.options = options;
	}
	withEnvironment(environment) {
		return this.with({ environment: {
			...this.options.environment,
			...environment
		} });
	}
	withSettings(settings) {
		return this.with({ settings: [...this.options.settings ?? [], ...settings] });
	}
	withIndex(file) {
		return this.withEnvironment({ GIT_INDEX_FILE: file });
	}
	withOutputLimit(bytes, message) {
		return this.with({ limit: {
			bytes,
			message
		} });
	}
	offline() {
		return this.withEnvironment(OFFLINE);
	}
	bytes(args, input) {
		return (this.options.needsToken ? this.online(credentials()) : this).output(args, input);
	}
	text(args, input) {
		return this.bytes(args, input).toString().replace(/\n$/, "");
	}
	fields(args, input) {
		return this.bytes(args, input).toString().split("\0").slice(0, -1);
	}
	attempt(args) {
		const { ok, stdout } = this.offline().run(args);
		return ok ? stdout.toString().replace(/\n$/, "") : void 0;
	}
	fetch(args) {
		this.online(credentials()).output([
			...FETCH,
			"--quiet",
			...args
		]);
	}
	fetchBlobs(remote, ids) {
		const settings = [["fetch.negotiationAlgorithm", "noop"], ...this.options.needsToken ? credentials() : []];
		this.online(settings).output([
			...FETCH,
			"--quiet",
			"--filter=blob:none",
			"--stdin",
			remote
		], asLines(ids));
	}
	remoteRefs(remote, refs) {
		return parseRefs(this.online(credentials()).output([
			"ls-remote",
			remote,
			...refs
		]));
	}
	run(args, input, timeoutMs) {
		const { limit } = this.options;
		const { error, status, stdout, stderr } = spawnSync("git", this.commandLine(args), {
			...this.spawnOptions(),
			input,
			maxBuffer: limit?.bytes ?? 1e400,
			timeout: timeoutMs
		});
		if (codeOf(error) === "ENOENT") throw new QgateError("git was not found. Install it, or put it on the PATH.", void 0, { cause: error });
		if (limit && codeOf(error) === "ENOBUFS") throw new QgateError(limit.message, void 0, { cause: error });
		const whyNoStatus = status === null ? error?.message ?? "it was stopped" : "";
		return {
			ok: status === 0,
			stdout,
			stderr: stderr?.toString() || whyNoStatus
		};
	}
	start(args) {
		return spawn("git", this.commandLine(args), this.spawnOptions());
	}
	with(options) {
		return new Git(this.workTree, {
			...this.options,
			...options
		});
	}
	online(settings) {
		return this.withEnvironment(settingsAsEnvironment([...GIVE_UP_WHEN_STALLED, ...settings]));
	}
	output(args, input) {
		const { ok, stdout, stderr } = this.run(args, input);
		if (ok) return stdout;
		throw new QgateError(`git ${args[0]} failed: ${safeToShow(stderr) || "it gave no reason"}`);
	}
	commandLine(args) {
		const settings = (this.options.settings ?? []).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
		return [
			"-C",
			this.workTree.top,
			...settings,
			...args
		];
	}
	spawnOptions() {
		const { top, gitDir } = this.workTree;
		const trusted = isInJobWorkspace(top) ? {
			GIT_DIR: gitDir,
			GIT_WORK_TREE: top
		} : {};
		return {
			cwd: dirname(process.execPath),
			env: {
				...baseEnvironment(),
				...trusted,
				...this.options.environment
			},
			windowsHide: true,
			detached: process.platform !== "win32"
		};
	}
};
function baseEnvironment() {
	const inherited = Object.entries(process.env).filter(([name]) => !CALLERS_REPOSITORY.test(name) && !CALLERS_DIFF_SETTINGS.test(name));
	return {
		...Object.fromEntries(inherited),
		GIT_TERMINAL_PROMPT: "0",
		GIT_OPTIONAL_LOCKS: "0"
	};
}
function settingsAsEnvironment(settings, kept = Number(process.env.GIT_CONFIG_COUNT ?? 0)) {
	const environment = { GIT_CONFIG_COUNT: String(kept + settings.length) };
	for (const [at, [key, value]] of settings.entries()) {
		environment[`GIT_CONFIG_KEY_${kept + at}`] = key;
		environment[`GIT_CONFIG_VALUE_${kept + at}`] = value;
	}
	return environment;
}
function safeToShow(stderr) {
	const line = withoutToken(stderr).trim().replace(/\s*\n\s*/g, " ").replace(/\/\/[^/\s]*@/g, "//");
	return printable(shorten(line, 1e3));
}
function parseRefs(output) {
	const rows = output.toString().matchAll(/^([0-9a-f]+)\t(.*)$/gm);
	return new Map([...rows].map(([, id, ref]) => [ref, id]));
}
function readGitConfig(git) {
	return parseGitConfig(git.bytes([
		"config",
		"--list",
		"-z"
	]));
}
function parseGitConfig(output) {
	return output.toString().split("\0").slice(0, -1).map((row) => {
		const end = row.indexOf("\n");
		return end < 0 ? [row, "true"] : [row.slice(0, end), row.slice(end + 1)];
	});
}
function quotedPath(path) {
	return `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
function nulSeparated(items) {
	return [...items].map((item) => `${item}\0`).join("");
}
function asLines(items) {
	return items.map((item) => `${item}\n`).join("");
}
export { nulSeparated as a, quotedPath as c, settingsAsEnvironment as d, isInJob as f, withoutToken as h, asLines as i, readGitConfig as l, tokenSettings as m, GIVE_UP_WHEN_STALLED as n, parseGitConfig as o, isInJobWorkspace as p, Git as r, parseRefs as s, FETCH as t, safeToShow as u };
