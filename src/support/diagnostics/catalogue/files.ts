import { error } from "./entry.js";

export const FILES = {
  "unreadable-file": error("A coefficient or sample file is missing, or cannot be opened."),
  "malformed-file": error("A file breaks the rules of its format, or is cut short."),
  "ambiguous-file": error("A file can be read in more than one way, and no option says which."),
  "unsupported-file": error("A file holds a kind of data that Tapline does not read."),
  "sample-layout": error("A sample file's channels or complex parts do not match the design's."),
  "sample-does-not-fit": error("A sample is outside the input type, or the output file's format."),
  "unwritable-output": error("The operating system refused to write an output file."),
  "output-in-the-way": error("A build would overwrite a file that Tapline did not write."),
};
