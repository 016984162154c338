"use strict";
let node_fs = require("node:fs");
let node_os = require("node:os");
let node_path = require("node:path");
let node_timers_promises = require("node:timers/promises");
const require_index = require("./index.js");
// src/transaction/lock.ts
const MAX_WAIT_MS = 9e5;
const MAX_WAIT_FOR_OTHER_HOST_MS = 1e4;
const TELL_AFTER_MS = 3e3;
const POLL_MS = 15;
const EMPTY_IS_STALE_AFTER_MS = 5e3;
const OTHER_HOST_IS_STALE_AFTER_MS = 36e5;
const OWNER_VARIABLE = "QGATE_LOCK_OWNER";
async function takeLock(lock, tell) {
	const self = `${process.pid} ${performance.timeOrigin} ${(0, node_os.hostname)()}`;
	const take = () => {
		(0, node_fs.writeFileSync)(lock, self, { flag: "wx" });
		(0, node_fs.chmodSync)(lock, (0, node_fs.statSync)((0, node_path.dirname)(lock)).mode & 438);
	};
	await waitUntil(lock, tell, () => {
		if (isStale(lock)) removeStale(lock);
		return tryToCreate(take);
	});
	process.env[OWNER_VARIABLE] = self;
	return () => require_index.removeFile(lock);
}
function awaitRelease(lock) {
	return waitUntil(lock, void 0, () => ownerOf(lock) === void 0 || isStale(lock));
}
async function waitUntil(lock, tell, isDone) {
	let owner;
	let since = Date.now();
	while (!isDone()) {
		const currentOwner = ownerOf(lock);
		if (isHeldByParent(currentOwner)) throw new require_index.QgateError("This command was started from within another qgate command, as by a git hook, and that one holds the lock. Run it afterwards.");
		if (currentOwner !== owner) {
			owner = currentOwner;
			since = Date.now();
		}
		const maxWait = parseOwner(owner)?.host === (0, node_os.hostname)() ? MAX_WAIT_MS : MAX_WAIT_FOR_OTHER_HOST_MS;
		if (Date.now() - since > maxWait) throw new require_index.QgateError(`Another qgate command holds the lock. Run this one again when it has ended. If none is running, delete ${lock}.`);
		if (tell && Date.now() - since > TELL_AFTER_MS) {
			tell(`note: waiting for another qgate command to end. It holds ${lock}.`);
			tell = void 0;
		}
		await (0, node_timers_promises.setTimeout)(POLL_MS);
	}
}
function isHeldByParent(owner) {
	return owner !== void 0 && owner === process.env[OWNER_VARIABLE] && parseOwner(owner)?.pid !== process.pid;
}
function ownerOf(lock) {
	return require_index.ifPresent(() => (0, node_fs.readFileSync)(lock, "utf8"));
}
function parseOwner(owner = "") {
	const [, pid, startTime, host] = /^(\d{1,9}) (\S+) (.*)$/.exec(owner) ?? [];
	return host === void 0 ? void 0 : {
		pid: Number(pid),
		startTime: Number(startTime),
		host
	};
}
function tryToCreate(create) {
	try {
		create();
		return true;
	} catch (error) {
		if (require_index.codeOf(error) === "EEXIST" || require_index.codeOf(error) === "EPERM" && process.platform === "win32") return false;
		throw error;
	}
}
function ageOf(path) {
	return Date.now() - (require_index.lstatOf(path)?.mtimeMs ?? Date.now());
}
function isStale(lock) {
	const owner = ownerOf(lock);
	if (owner === void 0) return false;
	const { pid, startTime, host } = parseOwner(owner) ?? {};
	if (pid === void 0) return ageOf(lock) > EMPTY_IS_STALE_AFTER_MS;
	if (host !== (0, node_os.hostname)()) return ageOf(lock) > OTHER_HOST_IS_STALE_AFTER_MS;
	if (pid === process.pid) return startTime !== performance.timeOrigin;
	if (ageOf(lock) > (0, node_os.uptime)() * 1e3 + EMPTY_IS_STALE_AFTER_MS) return true;
	return hasEnded(pid) && ownerOf(lock) === owner;
}
function hasEnded(pid) {
	try {
		process.kill(pid, 0);
		return process.platform === "linux" && /\) Z [^)]*$/.test((0, node_fs.readFileSync)(`/proc/${pid}/stat`, "latin1"));
	} catch (error) {
		require_index.rethrowIfBug(error);
		return require_index.codeOf(error) === "ESRCH";
	}
}
function removeStale(lock) {
	const turn = `${lock}.stale`;
	if (ageOf(turn) > EMPTY_IS_STALE_AFTER_MS) require_index.ifPresent(() => (0, node_fs.rmdirSync)(turn));
	if (!tryToCreate(() => (0, node_fs.mkdirSync)(turn))) return;
	if (isStale(lock)) require_index.removeFile(lock);
	require_index.ifPresent(() => (0, node_fs.rmdirSync)(turn));
}
exports.awaitRelease = awaitRelease;
exports.takeLock = takeLock;
