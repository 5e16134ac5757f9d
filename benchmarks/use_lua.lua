-- Ordinary use of Lua, for borrow_planted.py.
local counts = setmetatable({}, { __index = function() return 0 end })
for word in ("the quick brown fox and the lazy dog"):gmatch("%a+") do counts[word] = counts[word] + 1 end
local words = {}
for word, count in pairs(counts) do words[#words + 1] = string.format("%s=%d", word:upper(), count) end
table.sort(words)
print(table.concat(words, " "), pcall(error, "expected"))
for square in coroutine.wrap(function() for n = 1, 3 do coroutine.yield(n * n) end end) do print(square) end
print(load(string.dump(function(a) return a .. 1.5 end))("x"), (("a b"):gsub("%s", "_")))
collectgarbage()
