"""Ordinary use of pyparsing."""

import pyparsing as pp

number = pp.common.number
name = pp.Word(pp.alphas, pp.alphanums + "_").set_name("name")
arithmetic = pp.infix_notation(
    number | name,
    [("-", 1, pp.OpAssoc.RIGHT), (pp.one_of("* /"), 2, pp.OpAssoc.LEFT), (pp.one_of("+ -"), 2, pp.OpAssoc.LEFT)],
)
print(arithmetic.parse_string("1 + 2 * (x - 3.5)", parse_all=True).as_list())

value = pp.Forward()
text = pp.QuotedString('"', esc_char="\\")
array = pp.Group(pp.Suppress("[") + pp.Opt(pp.DelimitedList(value)) + pp.Suppress("]"))
table = pp.Dict(pp.Suppress("{") + pp.DelimitedList(pp.Group(text + pp.Suppress(":") + value)) + pp.Suppress("}"))
value <<= text | number | array | pp.Group(table) | pp.Keyword("true").set_parse_action(pp.replace_with(True))
value.ignore(pp.cpp_style_comment)
result = table.parse_string('{"a": [1, true], /* note */ "b": {"c": "d"}}')
print(result.dump(), result.as_dict(), result["b"]["c"], len(result), result.copy() + result)

query = (
    pp.CaselessKeyword("select")
    - (pp.Literal("*") ^ pp.Combine(name + ("." + name)[...])[1, 3])("columns")
    + pp.SkipTo(";")("rest")
    + ~pp.LineEnd()
    + pp.FollowedBy(";")
)
print(query, query.search_string("x SELECT a.b from t;"), name.transform_string("a b"))
print((pp.Opt("a") & pp.Regex("b+") & name[0, 1]).parse_string("bb a"), pp.nested_expr().parse_string("(a (b))"))
print(pp.original_text_for(name * 2).parse_string("a  b"), pp.counted_array(name).parse_string("1 a"))
print(pp.make_html_tags("a")[0].search_string('<a href="x">'), pp.Located(name).parse_string("a"))
arithmetic.run_tests(["1 +", "2 * 3"])
try:
    query.parse_string("select 1")
except pp.ParseBaseException as error:
    print(error, error.explain(depth=0))
