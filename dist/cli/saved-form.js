"use strict";
let node_buffer = require("node:buffer");
let node_zlib = require("node:zlib");
const require_encoding = require("./encoding.js");
const require_file_groups = require("./file-groups.js");
const require_read_patches = require("./read-patches.js");
// src/patch/edit/saved-form.ts
function savedFormOf(saved) {
	const text = require_file_groups.unpackPatchText(saved);
	if (typeof text !== "string") return { because: "it cannot be read" };
	if (require_read_patches.parsePatch(text).decoded) return { because: "it is an encoded mail" };
	const zipped = saved[0] === 31 && saved[1] === 139;
	const bytes = zipped ? (0, node_zlib.gunzipSync)(saved) : saved;
	const { form, text: written } = require_encoding.decodeText(bytes);
	const isUtf16 = form.encoding.startsWith("utf-16");
	const utf8Mark = bytes.toString("latin1", 0, 3) === "ï»¿" ? "ï»¿" : "";
	const endsLinesInCr = text.includes("\n") && !written.includes("\n");
	const encode = (edited) => {
		const plain = Buffer.from(utf8Mark + (endsLinesInCr ? edited.replaceAll("\n", "\r") : edited), "latin1");
		if (!isUtf16) return plain;
		return (0, node_buffer.isUtf8)(plain) ? require_encoding.encodeText(plain.toString(), form) : void 0;
	};
	if (!encode(text)?.equals(bytes)) return { because: "its encoding or its line ends are mixed" };
	return {
		text,
		save(edited) {
			if (edited === text) return saved;
			const encoded = encode(edited);
			if (!encoded) return { because: "it is saved as UTF-16, which cannot hold the bytes of the new lines" };
			return zipped ? (0, node_zlib.gzipSync)(encoded, { level: 9 }) : encoded;
		}
	};
}
Object.defineProperty(exports, "savedFormOf", {
	enumerable: true,
	get: function() {
		return savedFormOf;
	}
});
