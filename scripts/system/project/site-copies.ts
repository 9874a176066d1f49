/** Where a site keeps its copies of the schema. A search for schema files must skip them. */
export const COPIES_FOLDER = "download";

/** The file beside that folder that lists the copies that confdoc wrote. */
export const COPY_RECORD = "confdoc-copies.txt";
