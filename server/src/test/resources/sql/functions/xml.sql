CREATE TABLE docs (id int, body xml, at timestamp, raw bytea);
INSERT INTO docs VALUES (1, '<?xml version="1.0"?><r xmlns:n="urn:n"><i z="1" a="2">x &amp; y</i><i><n:b>3</n:b></i></r>', '2020-01-02 03:04', 'ab'), (2, '<r/>', NULL, NULL);
--> INSERT 0 2
SELECT body, body::text, text(body), body IS DOCUMENT, xml_send(body) FROM docs;
--> body | body | text | ?column? | xml_send
--> <r xmlns:n="urn:n"><i z="1" a="2">x &amp; y</i><i><n:b>3</n:b></i></r> | <?xml version="1.0"?><r xmlns:n="urn:n"><i z="1" a="2">x &amp; y</i><i><n:b>3</n:b></i></r> | <?xml version="1.0"?><r xmlns:n="urn:n"><i z="1" a="2">x &amp; y</i><i><n:b>3</n:b></i></r> | t | \x3c7220786d6c6e733a6e3d2275726e3a6e223e3c69207a3d22312220613d2232223e782026616d703b20793c2f693e3c693e3c6e3a623e333c2f6e3a623e3c2f693e3c2f723e
--> <r/> | <r/> | <r/> | t | \x3c722f3e
SELECT '<a>'::xml;
--> ERROR 2200N: invalid XML content
SELECT xmlparse(DOCUMENT 'text');
--> ERROR 2200M: invalid XML document
SELECT xml_is_well_formed('a<b/>'), xml_is_well_formed_content('<'), xml_is_well_formed_document('a<b/>'), xml('<a/>'::text);
--> xml_is_well_formed | xml_is_well_formed_content | xml_is_well_formed_document | xml
--> t | f | f | <a/>
SELECT xmlelement(NAME "a b", xmlattributes(id, '"<' AS q), at, raw, ARRAY[1, 2], '<'), xmlforest(id, at AS "when") FROM docs;
--> xmlelement | xmlforest
--> <a_x0020_b id="1" q="&quot;&lt;">2020-01-02T03:04:00YWI=<element>1</element><element>2</element>&lt;</a_x0020_b> | <id>1</id><when>2020-01-02T03:04:00</when>
--> <a_x0020_b id="2" q="&quot;&lt;"><element>1</element><element>2</element>&lt;</a_x0020_b> | <id>2</id>
SELECT xmlconcat('<?xml version="1.1"?><a/>', NULL, '<?xml version="1.1"?><b/>'), xmlconcat2('<a/>', NULL), xmlcomment('c'), xmltext('<"&'), xmlpi(NAME php, ' x'), xmlroot('<a/>', VERSION '1.0', STANDALONE YES);
--> xmlconcat | xmlconcat2 | xmlcomment | xmltext | xmlpi | xmlroot
--> <?xml version="1.1"?><a/><b/> | <a/> | <!--c--> | &lt;&quot;&amp; | <?php x?> | <?xml version="1.0" standalone="yes"?><a/>
SELECT xmlconcat(1);
--> ERROR 42804: argument of XMLCONCAT must be type xml, not type integer
SELECT xmlagg(body ORDER BY id DESC) FROM docs;
--> xmlagg
--> <r/><r xmlns:n="urn:n"><i z="1" a="2">x &amp; y</i><i><n:b>3</n:b></i></r>
SELECT xmlserialize(DOCUMENT body AS text INDENT) FROM docs;
--> xmlserialize
--> <?xml version="1.0" encoding="UTF-8"?>
--> <r xmlns:n="urn:n">
-->   <i z="1" a="2">x &amp; y</i>
-->   <i>
-->     <n:b>3</n:b>
-->   </i>
--> </r>
--> <r/>
SELECT xpath('//i', body), xpath('count(//i)', body), xpath('//m:b/text()', body, '{{m,urn:n}}'), xpath_exists('//i', body), xmlexists('//@a' PASSING body) FROM docs;
--> xpath | xpath | xpath | xpath_exists | xmlexists
--> {"<i z=\"1\" a=\"2\">x &amp; y</i>","<i xmlns:n=\"urn:n\"><n:b>3</n:b></i>"} | {2} | {3} | t | t
--> {} | {0} | {} | f | f
SELECT xpath('//', '<a/>');
--> ERROR 10608: invalid XPath expression
CREATE VIEW items AS SELECT t.* FROM docs, xmltable(xmlnamespaces('urn:n' AS n), '//i' PASSING body COLUMNS n FOR ORDINALITY, z int PATH '@z' DEFAULT -1 NOT NULL, b numeric(3, 1) PATH 'n:b', whole xml PATH '.') t;
SELECT * FROM items;
--> n | z | b | whole
--> 1 | 1 | NULL | <i z="1" a="2">x &amp; y</i>
--> 2 | -1 | 3.0 | <i xmlns:n="urn:n"><n:b>3</n:b></i>
SELECT pg_get_viewdef('items');
--> pg_get_viewdef
-->  SELECT t.n,
-->     t.z,
-->     t.b,
-->     t.whole
-->    FROM docs,
-->     LATERAL XMLTABLE(XMLNAMESPACES ('urn:n'::text AS n), ('//i'::text) PASSING (docs.body) COLUMNS n FOR ORDINALITY, z integer DEFAULT ('-1'::integer) PATH ('@z'::text) NOT NULL, b numeric(3,1) PATH ('n:b'::text), whole xml PATH ('.'::text)) t;
SELECT * FROM xmltable('/r' PASSING '<r><a/><a/></r>' COLUMNS a text);
--> ERROR 21000: more than one value returned by column XPath expression
SELECT xpath('string(/a)', '<!DOCTYPE a [<!ENTITY own "x"><!ENTITY outer SYSTEM "pom.xml">]><a>&own;&outer;</a>');
--> xpath
--> {x}
CREATE SCHEMA export;
CREATE TABLE export.t AS SELECT 1 AS id, NULL::text AS note, date '2020-01-02' AS day, true AS done;
SELECT table_to_xml('export.t', true, false, ''), replace(table_to_xmlschema('export.t', false, true, 'urn:x')::text, current_database(), 'db');
--> table_to_xml | replace
--> <t xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
-->
--> <row>
-->   <id>1</id>
-->   <note xsi:nil="true"/>
-->   <day>2020-01-02</day>
-->   <done>true</done>
--> </row>
-->
--> </t>
-->  | <xsd:schema
-->     xmlns:xsd="http://www.w3.org/2001/XMLSchema"
-->     targetNamespace="urn:x"
-->     elementFormDefault="qualified">
-->
--> <xsd:simpleType name="INTEGER">
-->   <xsd:restriction base="xsd:int">
-->     <xsd:maxInclusive value="2147483647"/>
-->     <xsd:minInclusive value="-2147483648"/>
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:simpleType name="UDT.db.pg_catalog.text">
-->   <xsd:restriction base="xsd:string">
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:simpleType name="DATE">
-->   <xsd:restriction base="xsd:date">
-->     <xsd:pattern value="\p{Nd}{4}-\p{Nd}{2}-\p{Nd}{2}"/>
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:simpleType name="BOOLEAN">
-->   <xsd:restriction base="xsd:boolean"></xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:complexType name="RowType.db.export.t">
-->   <xsd:sequence>
-->     <xsd:element name="id" type="INTEGER" minOccurs="0"></xsd:element>
-->     <xsd:element name="note" type="UDT.db.pg_catalog.text" minOccurs="0"></xsd:element>
-->     <xsd:element name="day" type="DATE" minOccurs="0"></xsd:element>
-->     <xsd:element name="done" type="BOOLEAN" minOccurs="0"></xsd:element>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:element name="t" type="RowType.db.export.t"/>
-->
--> </xsd:schema>
SELECT table_to_xml_and_xmlschema('export.t', false, false, '')::text LIKE '%UDT.%.pg_catalog.text%';
--> ?column?
--> t
SELECT query_to_xml('TABLE export.t', false, true, 'urn:x'), query_to_xmlschema('SELECT 1::int2 AS a, now() AS b', true, false, ''), query_to_xml_and_xmlschema('SELECT 1.5 AS a', true, false, '');
--> query_to_xml | query_to_xmlschema | query_to_xml_and_xmlschema
--> <row xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="urn:x">
-->   <id>1</id>
-->   <day>2020-01-02</day>
-->   <done>true</done>
--> </row>
-->
-->  | <xsd:schema
-->     xmlns:xsd="http://www.w3.org/2001/XMLSchema">
-->
--> <xsd:simpleType name="SMALLINT">
-->   <xsd:restriction base="xsd:short">
-->     <xsd:maxInclusive value="32767"/>
-->     <xsd:minInclusive value="-32768"/>
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:simpleType name="TIMESTAMP_WTZ">
-->   <xsd:restriction base="xsd:dateTime">
-->     <xsd:pattern value="\p{Nd}{4}-\p{Nd}{2}-\p{Nd}{2}T\p{Nd}{2}:\p{Nd}{2}:\p{Nd}{2}(.\p{Nd}+)?(\+|-)\p{Nd}{2}:\p{Nd}{2}"/>
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:complexType name="RowType">
-->   <xsd:sequence>
-->     <xsd:element name="a" type="SMALLINT" nillable="true"></xsd:element>
-->     <xsd:element name="b" type="TIMESTAMP_WTZ" nillable="true"></xsd:element>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:complexType name="TableType">
-->   <xsd:sequence>
-->     <xsd:element name="row" type="RowType" minOccurs="0" maxOccurs="unbounded"/>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:element name="table" type="TableType"/>
-->
--> </xsd:schema> | <table xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="#">
-->
--> <xsd:schema
-->     xmlns:xsd="http://www.w3.org/2001/XMLSchema">
-->
--> <xsd:simpleType name="NUMERIC">
--> </xsd:simpleType>
-->
--> <xsd:complexType name="RowType">
-->   <xsd:sequence>
-->     <xsd:element name="a" type="NUMERIC" nillable="true"></xsd:element>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:complexType name="TableType">
-->   <xsd:sequence>
-->     <xsd:element name="row" type="RowType" minOccurs="0" maxOccurs="unbounded"/>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:element name="table" type="TableType"/>
-->
--> </xsd:schema>
-->
--> <row>
-->   <a>1.5</a>
--> </row>
-->
--> </table>
-->
SELECT schema_to_xml('export', true, false, ''), length(replace(schema_to_xmlschema('export', true, true, '')::text, current_database(), '')), schema_to_xml_and_xmlschema('export', true, false, '') IS DOCUMENT;
--> schema_to_xml | length | ?column?
--> <export xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
-->
--> <t>
-->
--> <row>
-->   <id>1</id>
-->   <note xsi:nil="true"/>
-->   <day>2020-01-02</day>
-->   <done>true</done>
--> </row>
-->
--> </t>
-->
--> </export>
-->  | 907 | t
SELECT xpath('count(/*/*/*)', database_to_xml(true, false, '')), database_to_xmlschema(true, false, '') IS DOCUMENT, database_to_xml_and_xmlschema(true, false, '') IS DOCUMENT;
--> xpath | ?column? | ?column?
--> {3} | t | t
BEGIN;
DECLARE c CURSOR FOR SELECT id FROM docs ORDER BY id;
SELECT cursor_to_xmlschema('c', true, true, ''), cursor_to_xml('c', 1, true, false, '');
--> cursor_to_xmlschema | cursor_to_xml
--> <xsd:schema
-->     xmlns:xsd="http://www.w3.org/2001/XMLSchema">
-->
--> <xsd:simpleType name="INTEGER">
-->   <xsd:restriction base="xsd:int">
-->     <xsd:maxInclusive value="2147483647"/>
-->     <xsd:minInclusive value="-2147483648"/>
-->   </xsd:restriction>
--> </xsd:simpleType>
-->
--> <xsd:complexType name="RowType">
-->   <xsd:sequence>
-->     <xsd:element name="id" type="INTEGER" nillable="true"></xsd:element>
-->   </xsd:sequence>
--> </xsd:complexType>
-->
--> <xsd:element name="row" type="RowType"/>
-->
--> </xsd:schema> | <table xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
-->
--> <row>
-->   <id>1</id>
--> </row>
-->
--> </table>
-->
COMMIT;
SET xmloption = document;
SELECT 'text'::xml;
--> ERROR 2200M: invalid XML document
SELECT xpath('//text()', '<a><b><![CDATA[<]]></b>x<![CDATA[y]]>z</a>'), xpath('string(/a)', '<a>x<![CDATA[y]]></a>');
--> xpath | xpath
--> {<![CDATA[<]]>,x,<![CDATA[y]]>,z} | {xy}
CREATE VIEW whole AS SELECT body IS DOCUMENT AS yes, body IS NOT DOCUMENT AS no FROM docs;
SELECT pg_get_viewdef('whole');
--> pg_get_viewdef
-->  SELECT body IS DOCUMENT AS yes,
-->     (NOT body IS DOCUMENT) AS no
-->    FROM docs;
