ALTER TABLE book ADD COLUMN price numeric(8, 2), ADD COLUMN published timestamptz(6), ADD COLUMN tags varchar(255)[], ALTER title TYPE varchar(255);
DO $$ BEGIN
    IF NOT EXISTS (SELECT FROM pg_indexes WHERE indexname = 'book_author_id_idx') THEN
        CREATE INDEX ON book (author_id);
    END IF;
END $$;
