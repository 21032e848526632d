-- The protocol, and the fields that filters can name.

local protocol = Proto("tetragen", "Tetragen PDU")
local all_fields = {}

local function declare(constructor, name, ...)
  local field = constructor("tetragen." .. name, name:match("[^.]*$"), ...)
  all_fields[#all_fields + 1] = field
  return field
end

-- Wireshark takes the numbers of named values as Lua numbers, which are exact only below 2^53.
local function by_number(names)
  local numbered = {}
  for code, name in pairs(names or {}) do
    if tonumber(code) < 2 ^ 53 then numbered[tonumber(code)] = name end
  end
  return next(numbered) and numbered or nil
end

local function number_field(name, about, width, names)
  return declare(width > 32 and ProtoField.uint64 or ProtoField.uint32, name, base.DEC, by_number(names), 0, about)
end

local function signed_field(name, about, width)
  return declare(width > 32 and ProtoField.int64 or ProtoField.int32, name, base.DEC, nil, 0, about)
end

local function text_field(name, about)
  return declare(ProtoField.string, name, base.UNICODE, about)
end

local function flag_field(name, about)
  return declare(ProtoField.bool, name, base.NONE, nil, 0, about)
end

local function bits_field(name, about)
  return declare(ProtoField.string, name, base.ASCII, about)
end

local function tree_field(name, about)
  return declare(ProtoField.none, name, about)
end

local advice_field = text_field("advice", "A rule across fields that is broken, and only advised")

-- The tables of the spec. `parts` holds pieces of long expressions, as Lua limits their depth.

local parts, value_names = {}, {}
