databaseChangeLog:
  - changeSet:
      id: tables
      author: tests
      changes:
        - createTable:
            tableName: author
            columns:
              - column: {name: id, type: bigint, autoIncrement: true, constraints: {primaryKey: true}}
              - column: {name: name, type: varchar(255), constraints: {nullable: false, unique: true}}
              - column: {name: version, type: int, constraints: {nullable: false}}
        - createTable:
            tableName: book
            columns:
              - column: {name: id, type: uuid, constraints: {primaryKey: true}}
              - column: {name: heading, type: varchar(255)}
              - column: {name: author_id, type: bigint}
              - column: {name: price, type: "numeric(8,2)"}
              - column: {name: published, type: timestamptz}
              - column: {name: tags, type: "text[]"}
  - changeSet:
      id: links
      author: tests
      preConditions:
        - tableExists: {tableName: book}
        - columnExists: {tableName: book, columnName: heading}
        - not:
            - foreignKeyConstraintExists: {foreignKeyName: book_author, foreignKeyTableName: book}
        - not:
            - indexExists: {indexName: book_by_author}
      changes:
        - renameColumn: {tableName: book, oldColumnName: heading, newColumnName: title}
        - addForeignKeyConstraint: {constraintName: book_author, baseTableName: book, baseColumnNames: author_id, referencedTableName: author, referencedColumnNames: id}
        - createIndex: {indexName: book_by_author, tableName: book, columns: [{column: {name: author_id}}]}
