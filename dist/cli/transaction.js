"use strict";
let node_path = require("node:path");
const require_errors = require("./errors.js");
const require_paths = require("./paths.js");
const require_state_folder = require("./state-folder.js");
// src/transaction/transaction.ts
async function inTransaction(options, work) {
	const transaction = new Transaction(options);
	try {
		return await work(transaction);
	} finally {
		transaction.end();
	}
}
var Transaction = class {
	options;
	hasRolledBack = false;
	locks = new Map();
	changeTimes = new Map();
	readingSince = 1e400;
	log;
	undoHint;
	constructor(options) {
		this.options = options;
	}
	async read(home) {
		if (this.locks.has(home.folder)) return false;
		let isOutOfDate = false;
		for (const state of await require_state_folder.stateFoldersOf(home, "usual")) {
			if (require_paths.lstatOf(require_state_folder.journalPath(state))) {
				await this.awaitWriter(state);
				isOutOfDate = true;
			}
			const time = require_paths.lstatOf(state.path)?.mtimeMs;
			isOutOfDate ||= this.changeTimes.has(state.path) && this.changeTimes.get(state.path) !== time;
			this.changeTimes.set(state.path, time);
		}
		return isOutOfDate;
	}
	async lock(home) {
		if (this.locks.has(home.folder)) return false;
		if (!this.options) throw new Error("A transaction that only reads cannot take the lock.");
		const { openStateFolder } = await Promise.resolve().then(() => require("./open-state-folder.js")).then((n) => n.open_state_folder_exports);
		const state = await openStateFolder(home);
		this.locks.set(home.folder, {
			state,
			release: await this.takeLock(state)
		});
		const hasRecovered = await this.recover(state);
		if (hasRecovered || this.locks.size === 1) this.readingSince = Date.now();
		return hasRecovered;
	}
	async write(write) {
		const { planWrite, describeLoss } = await Promise.resolve().then(() => require("./write.js"));
		const plan = await planWrite(write, this.stateFolders(), this.readingSince);
		if (plan.files.length === 0 && plan.repositories.length === 0) return;
		const command = write.skipsUndoLog ? void 0 : this.options?.command;
		if (command === void 0) return this.carryOut(plan);
		await (await this.undoLog()).record(command, plan, (withLog) => this.carryOut(withLog));
		this.undoHint = describeLoss(write, plan) ?? this.undoHint;
	}
	async undoLog() {
		const { UndoLog } = await Promise.resolve().then(() => require("./undo-log.js"));
		return this.log ??= new UndoLog(this.stateFolders()[0]);
	}
	async carryOut(plan) {
		const { carryOut } = await Promise.resolve().then(() => require("./carry-out.js"));
		await carryOut(plan, this.stateFolders());
		this.readingSince = Date.now();
	}
	end() {
		for (const { release } of this.locks.values()) release();
		this.locks.clear();
		if (this.undoHint) this.options?.tell(`note: ${this.undoHint}`);
	}
	stateFolders() {
		if (this.locks.size === 0) throw new Error("A transaction must take the lock before it writes.");
		return [...this.locks.values()].map(({ state }) => state);
	}
	async takeLock(state) {
		const { takeLock } = await Promise.resolve().then(() => require("./lock.js"));
		return takeLock((0, node_path.join)(state.path, "lock"), this.options?.tell);
	}
	async awaitWriter(state) {
		if (this.options) {
			await this.recoverUnlocked(state);
			return;
		}
		const { awaitRelease } = await Promise.resolve().then(() => require("./lock.js"));
		await awaitRelease((0, node_path.join)(state.path, "lock"));
		if (!require_paths.lstatOf(require_state_folder.journalPath(state))) return;
		throw new require_errors.QgateError("A qgate command was killed while it wrote, so the files cannot be trusted. Run \"qgate\" once, which recovers from that.");
	}
	async recoverUnlocked(state) {
		const release = [...this.locks.values()].some((held) => held.state.path === state.path) ? void 0 : await this.takeLock(state);
		try {
			await this.recover(state);
		} finally {
			release?.();
		}
	}
	async recover(state) {
		if (!require_paths.lstatOf(require_state_folder.journalPath(state))) return false;
		const { recover } = await Promise.resolve().then(() => require("./recover.js"));
		const isRolledBack = await recover(state, this.options.tell, (other) => this.recoverUnlocked(other));
		this.hasRolledBack ||= isRolledBack;
		return true;
	}
};
Object.defineProperty(exports, "Transaction", {
	enumerable: true,
	get: function() {
		return Transaction;
	}
});
Object.defineProperty(exports, "inTransaction", {
	enumerable: true,
	get: function() {
		return inTransaction;
	}
});
