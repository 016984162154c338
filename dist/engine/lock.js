import { chmodSync, mkdirSync, readFileSync, rmdirSync, statSync, writeFileSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { a as rethrowIfBug, n as codeOf, t as QgateError } from "./errors.js";
import { a as lstatOf, r as ifPresent } from "./paths2.js";
import { t as removeFile } from "./remove.js";
// src/transaction/lock.ts
const MAX_WAIT_MS = 9e5;
const MAX_WAIT_FOR_OTHER_HOST_MS = 1e4;
const TELL_AFTER_MS = 3e3;
const POLL_MS = 15;
const EMPTY_IS_STALE_AFTER_MS = 5e3;
const OTHER_HOST_IS_STALE_AFTER_MS = 36e5;
const OWNER_VARIABLE = "QGATE_LOCK_OWNER";
async function takeLock(lock, tell) {
	const self = `${process.pid} ${performance.timeOrigin} ${hostname()}`;
	const take = () => {
		writeFileSync(lock, self, { flag: "wx" });
		chmodSync(lock, statSync(dirname(lock)).mode & 438);
	};
	await waitUntil(lock, tell, () => {
		if (isStale(lock)) removeStale(lock);
		return tryToCreate(take);
	});
	process.env[OWNER_VARIABLE] = self;
	return () => removeFile(lock);
}
function awaitRelease(lock) {
	return waitUntil(lock, void 0, () => ownerOf(lock) === void 0 || isStale(lock));
}
async function waitUntil(lock, tell, isDone) {
	let owner;
	let since = Date.now();
	while (!isDone()) {
		const currentOwner = ownerOf(lock);
		if (isHeldByParent(currentOwner)) throw new QgateError("This command was started from within another qgate command, as by a git hook, and that one holds the lock. Run it afterwards.");
		if (currentOwner !== owner) {
			owner = currentOwner;
			since = Date.now();
		}
		const maxWait = parseOwner(owner)?.host === hostname() ? MAX_WAIT_MS : MAX_WAIT_FOR_OTHER_HOST_MS;
		if (Date.now() - since > maxWait) throw new QgateError(`Another qgate command holds the lock. Run this one again when it has ended. If none is running, delete ${lock}.`);
		if (tell && Date.now() - since > TELL_AFTER_MS) {
			tell(`note: waiting for another qgate command to end. It holds ${lock}.`);
			tell = void 0;
		}
		await setTimeout(POLL_MS);
	}
}
function isHeldByParent(owner) {
	return owner !== void 0 && owner === process.env[OWNER_VARIABLE] && parseOwner(owner)?.pid !== process.pid;
}
function ownerOf(lock) {
	return ifPresent(() => readFileSync(lock, "utf8"));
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
		if (codeOf(error) === "EEXIST" || codeOf(error) === "EPERM" && process.platform === "win32") return false;
		throw error;
	}
}
function ageOf(path) {
	return Date.now() - (lstatOf(path)?.mtimeMs ?? Date.now());
}
function isStale(lock) {
	const owner = ownerOf(lock);
	if (owner === void 0) return false;
	const { pid, startTime, host } = parseOwner(owner) ?? {};
	if (pid === void 0) return ageOf(lock) > EMPTY_IS_STALE_AFTER_MS;
	if (host !== hostname()) return ageOf(lock) > OTHER_HOST_IS_STALE_AFTER_MS;
	if (pid === process.pid) return startTime !== performance.timeOrigin;
	if (ageOf(lock) > uptime() * 1e3 + EMPTY_IS_STALE_AFTER_MS) return true;
	return hasEnded(pid) && ownerOf(lock) === owner;
}
function hasEnded(pid) {
	try {
		process.kill(pid, 0);
		return process.platform === "linux" && /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "latin1"));
	} catch (error) {
		rethrowIfBug(error);
		return codeOf(error) === "ESRCH";
	}
}
function removeStale(lock) {
	const turn = `${lock}.stale`;
	if (ageOf(turn) > EMPTY_IS_STALE_AFTER_MS) ifPresent(() => rmdirSync(turn));
	if (!tryToCreate(() => mkdirSync(turn))) return;
	if (isStale(lock)) removeFile(lock);
	ifPresent(() => rmdirSync(turn));
}
export { awaitRelease, takeLock };
