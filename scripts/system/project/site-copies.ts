/** Where a site keeps its copies of the schema. Reading a project must know them, to pass them by. */
export const COPIES_FOLDER = "download";

/** The file beside that folder that lists the copies that confdoc wrote. */
export const COPY_RECORD = "confdoc-copies.txt";
