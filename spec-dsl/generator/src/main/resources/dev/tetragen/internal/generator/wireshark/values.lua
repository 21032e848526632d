-- Values, and what conditions do with them.
--
-- Lua 5.2 has only doubles, and a spec's arithmetic is exact. So a number outside -2^48 .. 2^48 - 1
-- is a table of digits to the base 2^24: the least comes first, and the last has the sign.

local BASE = 16777216

local function digits_of(number)
  return type(number) == "table" and number or { number % BASE, math.floor(number / BASE) }
end

-- Gives each number one form, so that equal numbers are the same.
local function normal(digits)
  local carry = 0
  for place = 1, #digits do
    local total = digits[place] + carry
    digits[place], carry = total % BASE, math.floor(total / BASE)
  end
  digits[#digits + 1] = carry
  while #digits > 2 and (digits[#digits] == 0 or digits[#digits] == -1) do
    local last = table.remove(digits)
    digits[#digits] = digits[#digits] + last * BASE
  end
  return #digits == 2 and digits[1] + digits[2] * BASE or digits
end

local function add(left, sign, right)
  local a, b, total = digits_of(left), digits_of(right), {}
  for place = 1, math.max(#a, #b) do total[place] = (a[place] or 0) + sign * (b[place] or 0) end
  return normal(total)
end

-- Returns a number with the sign of left - right.
local function order(left, right)
  if type(left) == "number" and type(right) == "number" then return left - right end
  local difference = add(left, -1, right)
  return type(difference) == "table" and difference[#difference] or difference
end

local function multiply(left, right)
  local a, b, total = digits_of(left), digits_of(right), {}
  for place = 1, #a + #b do total[place] = 0 end
  for i = 1, #a do
    for j = 1, #b do total[i + j - 1] = total[i + j - 1] + a[i] * b[j] end
  end
  return normal(total)
end

-- Returns the quotient, rounded down, and the remainder. The divisor is positive.
local function divide(number, divisor)
  if type(number) == "number" and type(divisor) == "number" then
    local quotient = math.floor(number / divisor)
    return quotient, number - quotient * divisor
  end
  if order(number, divisor) < 0 and order(add(number, 1, divisor), 0) >= 0 then
    if order(number, 0) >= 0 then return 0, number end
    return -1, add(number, 1, divisor)
  end
  local half, rest = divide(number, add(divisor, 1, divisor))
  local quotient = add(half, 1, half)
  if order(rest, divisor) < 0 then return quotient, rest end
  return add(quotient, 1, 1), add(rest, -1, divisor)
end

local function from_bits(bits)
  if #bits <= 48 then return tonumber(bits, 2) end
  return normal({ tonumber(bits:sub(-24), 2), tonumber(bits:sub(-48, -25), 2), tonumber(bits:sub(1, -49), 2) })
end

local function to_uint64(number)
  local d = digits_of(number)
  return UInt64.new(d[1] + d[2] % 256 * BASE, math.floor(d[2] / 256) + (d[3] or 0) * 65536)
end

local function decimal(number)
  if type(number) == "table" and order(number, 0) < 0 then return "-" .. tostring(to_uint64(add(0, -1, number))) end
  return type(number) == "table" and tostring(to_uint64(number)) or string.format("%.0f", number)
end

-- Ranges are listed as low, high, low, high and so on, in ascending order.
local function in_ranges(ranges, number)
  for at = 1, #ranges, 2 do
    if order(number, ranges[at + 1]) <= 0 then return order(number, ranges[at]) >= 0 end
  end
  return false
end

local function ranges_text(ranges)
  local parts = {}
  for at = 1, #ranges, 2 do
    local low, high = decimal(ranges[at]), decimal(ranges[at + 1])
    parts[#parts + 1] = low == high and low or low .. ".." .. high
  end
  return table.concat(parts, ", ")
end

local function none() end

local ABSENT_IS_NONE = { __index = function() return none end }

local function record(fields)
  return setmetatable(fields, ABSENT_IS_NONE)
end

local function same(left, right)
  if type(left) ~= "table" or type(right) ~= "table" then return left == right end
  for key, part in pairs(left) do
    if not same(part, right[key]) then return false end
  end
  for key, part in pairs(right) do
    if rawget(left, key) == nil and part ~= none then return false end
  end
  return true
end

local function contains(items, sought)
  for _, item in ipairs(items) do
    if same(item, sought) then return true end
  end
  return false
end

local function joined(left, right)
  local items = {}
  for _, item in ipairs(left) do items[#items + 1] = item end
  for _, item in ipairs(right) do items[#items + 1] = item end
  return items
end

local function set_of(items, without)
  local members = {}
  for _, item in ipairs(items) do
    if not contains(members, item) and not contains(without or {}, item) then members[#members + 1] = item end
  end
  table.sort(members)
  return members
end
