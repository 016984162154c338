// The lines that mark where a mail, a changeset, a commit or a file's diff starts in a patch file.

/** Opens a mail in an mbox, which is what `git format-patch` writes. */
export const MAIL_START = /^From (?:[0-9a-f]{40,64}\b|\S+ +\w{3} \w{3} )/
export const CHANGESET_START = /^# HG changeset patch/
/** Opens a commit as `git show` and `git log` write it. */
export const COMMIT_START = /^commit [0-9a-f]{7,64}(?: \(.*\))?\s*$/
/** What diff and version control write above a file's names. */
export const DIFF_HEADING =
  /^(?:diff -|Index: \S|index [0-9a-f]+\.\.|RCS file: |retrieving revision |Only in .*: |Common subdirectories: |=== \w+ (?:file|directory|symlink) |={20,}\s*$)/
