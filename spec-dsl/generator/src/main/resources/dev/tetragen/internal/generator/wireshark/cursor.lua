-- A position in a string of 0 and 1, which adds each row that it passes to Wireshark's tree.
--
-- A place says where a row goes: the subtree, the path of that subtree, and the row's label in it.
-- `slack` counts the bits so far that an encoder would not write again.

local Cursor = {}
Cursor.__index = Cursor

local PICTURED = 64

local function dotted(path, part)
  return (path == "" or part == "") and path .. part or path .. "." .. part
end

local function path_of(place)
  return dotted(place.above, place.label)
end

local function child(place, part)
  return { tree = place.tree, above = place.above, label = dotted(place.label, part) }
end

local function nth(place, index)
  return { tree = place.tree, above = place.above, label = place.label .. "[" .. decimal(index) .. "]" }
end

local function counted(number, noun)
  return decimal(number) .. " " .. noun .. (number == 1 and "" or "s")
end

-- Ends the reading of a packet; the dissector catches it.
local function refuse(place, offset, width, reason)
  error({ place = place, offset = offset, width = width, reason = reason })
end

local function refuse_value(place, offset, width, number, allowed)
  refuse(place, offset, width, "is " .. decimal(number) .. ", but must be " .. allowed)
end

local OCTET_BITS = {}
for octet = 0, 255 do
  local bits = ""
  for shift = 0, 7 do bits = decimal(math.floor(octet / 2 ^ shift) % 2) .. bits end
  OCTET_BITS[string.char(octet)] = bits
end

-- Reads `length` bits, from the octet `first` of `tvb`.
function Cursor.new(tvb, first, length)
  local bits = length == 0 and "" or tvb:raw(first, math.ceil(length / 8)):gsub(".", OCTET_BITS)
  return setmetatable({ tvb = tvb, first = first, bits = bits, at = 0, limit = length, slack = 0, members = {} }, Cursor)
end

function Cursor:left()
  return self.limit - self.at
end

-- Returns the octets that some bits lie in.
function Cursor:octets(offset, width)
  local from = math.floor(offset / 8)
  return self.tvb(self.first + from, width == 0 and 0 or math.ceil((offset + width) / 8) - from)
end

-- Shows bits in their octets as Wireshark does: "..10 1... = ".
function Cursor:picture(offset, width)
  if width == 0 then return "" end
  local cut = width > PICTURED
  local bits = string.rep(".", offset % 8) .. self.bits:sub(offset + 1, offset + math.min(width, PICTURED))
  local whole = cut and bits or bits .. string.rep(".", -#bits % 8)
  return whole:gsub("....", "%0 "):gsub(" $", "") .. (cut and " and more = " or " = ")
end

function Cursor:peek(ahead, width, place)
  if ahead + width > self:left() then
    local at = math.min(self.at + ahead, self.limit)
    refuse(place, at, self.limit - at, "cut short: " .. decimal(self.limit - at) .. " of " .. width .. " bits")
  end
  return from_bits(self.bits:sub(self.at + ahead + 1, self.at + ahead + width))
end

function Cursor:take(field, width, place, value, shown)
  local label = place.label == "" and "value" or place.label
  place.tree:add(field, self:octets(self.at, width), value)
    :set_text(self:picture(self.at, width) .. label .. ": " .. shown)
  self.at = self.at + width
end

-- Reads a number. A row has a width and a field, and may have allowed values and names for them.
function Cursor:number(row, place)
  local number = self:peek(0, row.width, place)
  if row.allowed and not in_ranges(row.allowed, number) then
    refuse_value(place, self.at, row.width, number, ranges_text(row.allowed))
  end
  local value = row.width > 32 and to_uint64(number) or number
  local name = row.names and row.names[decimal(number)]
  if row.alias then place.tree:add(row.alias, self:octets(self.at, row.width), value):set_hidden() end
  self:take(row.field, row.width, place, value, name and name .. " (" .. decimal(number) .. ")" or decimal(number))
  return number
end

function Cursor:signed(row, place)
  self:peek(0, row.width, place)
  local bits = self.bits:sub(self.at + 1, self.at + row.width)
  local wide = string.rep(bits:sub(1, 1), 64 - row.width) .. bits
  local number = add(from_bits(bits:sub(2)), -1, from_bits(bits:sub(1, 1) .. string.rep("0", row.width - 1)))
  if not in_ranges(row.allowed, number) then
    refuse_value(place, self.at, row.width, number, ranges_text(row.allowed))
  end
  local value = row.width > 32 and Int64.new(to_uint64(from_bits(wide))) or number
  self:take(row.field, row.width, place, value, decimal(number))
  return number
end

-- Returns how many bits come before the last 1, or -1 if none is left.
function Cursor:before_fill()
  return #(self.bits:sub(self.at + 1, self.limit):match("^.*1") or "") - 1
end

function Cursor:flag(field, place)
  local set = self:peek(0, 1, place) == 1
  self:take(field, 1, place, set, tostring(set))
  return set
end

function Cursor:rest(field, place)
  local bits = self.bits:sub(self.at + 1, self.limit)
  self:take(field, #bits, place, bits, counted(#bits, "bit"))
  return bits
end

-- Refuses the row that was just read, from `offset`, if it asks for more than is left.
function Cursor:require_room(needed, place, offset)
  if needed > self:left() then
    refuse(place, offset, self.at - offset,
      "points past the end: " .. decimal(needed) .. " bits needed, " .. decimal(self:left()) .. " left")
  end
end

function Cursor:expect_end(place)
  if self:left() > 0 then refuse(place, self.at, self:left(), counted(self:left(), "bit") .. " left over") end
end
