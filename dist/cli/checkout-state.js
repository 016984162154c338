"use strict";
const require_snapshot = require("./snapshot.js");
const require_status = require("./status.js");
// src/stack/patched-source/checkout-state.ts
function lazyCheckoutState(repository) {
	let edited;
	let head;
	return {
		repository,
		get edited() {
			return edited ??= require_status.readStatus(repository).edited;
		},
		get head() {
			return head ??= new require_snapshot.Snapshot(repository, "HEAD");
		}
	};
}
function checkoutStateOf(branch) {
	return {
		repository: branch.repository,
		edited: branch.status.edited,
		head: branch.snapshotOf(branch.head)
	};
}
Object.defineProperty(exports, "checkoutStateOf", {
	enumerable: true,
	get: function() {
		return checkoutStateOf;
	}
});
Object.defineProperty(exports, "lazyCheckoutState", {
	enumerable: true,
	get: function() {
		return lazyCheckoutState;
	}
});
