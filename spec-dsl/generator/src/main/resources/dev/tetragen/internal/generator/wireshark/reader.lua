-- Reads the types of the spec.
--
-- The body of a struct is a list of segments. A wire is a list of layers from the outside in,
-- such as a length, then a count, then a number.
-- `earlier` holds the fields before it, which a count may read.

local types, layer, kind, segment = {}, {}, {}, {}

local function read(cursor, wire, depth, place, earlier)
  local own = wire[depth]
  return layer[own[1]](cursor, own, place, earlier, function(inner)
    return read(cursor, wire, depth + 1, inner, earlier)
  end)
end

-- Reads a type into a subtree. If a field holds it, the type's own filter name is added unseen.
local function subtree(cursor, definition, field, place)
  local start = cursor.at
  local tree = place.tree:add(field, cursor:octets(start, cursor:left()))
  tree:set_text(place.label == "" and definition.name or place.label)
  local alias = not rawequal(field, definition.field) and tree:add(definition.field, cursor:octets(start, 0))
  if alias then alias:set_hidden() end
  local value = kind[definition[1]](cursor, definition, { tree = tree, above = path_of(place), label = "" })
  tree:set_len(cursor:octets(start, cursor.at - start):len())
  return value
end

local function variant(cursor, name, definition, place)
  place.tree:append_text(": " .. name)
  return { name = name, content = subtree(cursor, definition, definition.field, child(place, name)) }
end

function layer.number(cursor, own, place)
  return cursor:number(own, place)
end

function layer.flag(cursor, own, place)
  return cursor:flag(own.field, place)
end

function layer.rest(cursor, own, place)
  return cursor:rest(own.field, place)
end

function layer.declared(cursor, own, place)
  return subtree(cursor, types[own.name], own.field, place)
end

function layer.sized(cursor, own, place, _, inner)
  local start, row, outer = cursor.at, child(place, "$length"), cursor.limit
  local length = cursor:number(own, row)
  if length < own.least then refuse_value(row, start, own.width, length, "at least " .. own.least) end
  cursor:require_room(length, row, start)
  cursor.limit = cursor.at + length
  local value = inner(place)
  cursor:expect_end(place)
  cursor.limit = outer
  return value
end

local function items(count, place, inner)
  local list = {}
  while #list < count do list[#list + 1] = inner(nth(place, #list)) end
  return list
end

function layer.counted(cursor, own, place, _, inner)
  local start, row = cursor.at, child(place, "$count")
  local count = cursor:number(own, row)
  cursor:require_room(count * own.each, row, start)
  return items(count, place, inner)
end

function layer.repeated(cursor, own, place, earlier, inner)
  local count = own.count(earlier)
  if not in_ranges({ 0, own.most }, count) then refuse(place, cursor.at, 0, "the count must be 0.." .. own.most) end
  cursor:require_room(count * own.each, place, cursor.at)
  return items(count, place, inner)
end

function layer.filling(cursor, own, place, _, inner)
  local list = {}
  while #list < own.most and cursor:left() > 0 do list[#list + 1] = inner(nth(place, #list)) end
  cursor:expect_end(place)
  return list
end

function kind.choice(cursor, choice, place)
  local name = choice.tag.names[decimal(cursor:number(choice.tag, child(place, "$tag")))]
  return variant(cursor, name, choice.alternatives[name], place)
end

local function branch_for(test, number)
  for _, branch in ipairs(test.branches) do
    if in_ranges(branch.values, number) then return branch end
  end
end

function kind.family(cursor, family, place)
  local step = family.steps[#family.steps]
  while not step.member do
    local row = child(place, step.path)
    local number = cursor:peek(step.offset, step.width, row)
    local branch = branch_for(step, number)
    if not branch then
      if not family.unknown then
        refuse_value(row, cursor.at + step.offset, step.width, number, ranges_text(step.matched))
      end
      cursor.members[#cursor.members + 1] = "unknown " .. family.name
      return { name = "$unknown", content = cursor:rest(family.unknown, child(place, "$unknown")) }
    end
    step = family.steps[branch.step]
  end
  local member = types[step.name]
  if member[1] == "struct" then cursor.members[#cursor.members + 1] = step.member end
  return variant(cursor, step.member, member, place)
end

local function read_body(cursor, owner, place, fields)
  for _, each in ipairs(owner.body) do segment[each[1]](cursor, each, place, fields) end
end

function segment.read(cursor, own, place, fields)
  fields[own.name] = read(cursor, own.wire, 1, child(place, own.name), fields)
end

function segment.constant(cursor, own, place, fields)
  read(cursor, own.wire, 1, child(place, own.name), fields)
end

function segment.condition(cursor, own, place, fields)
  if own.holds(fields) then read_body(cursor, own, place, fields) end
end

function segment.presence(cursor, own, place, fields)
  if cursor:flag(own.field, child(place, own.name)) then read_body(cursor, own, place, fields) end
end

function segment.tagged(cursor, part, place, fields)
  local previous = -1
  while cursor:flag(part.m, child(place, "$m")) do
    local start, row = cursor.at, child(place, "$id")
    local id = cursor:number(part.id, row)
    local element = part.known[id] or part.unknown
    if id < previous or (id == previous and not element.repeated) then
      local fault = id < previous and " comes after " .. decimal(previous) or " comes twice"
      refuse(row, start, part.id.width, "identifier " .. decimal(id) .. fault)
    end
    previous = id
    local own = child(place, element.name)
    if element.repeated then
      local list = rawget(fields, element.name) or {}
      local value = read(cursor, element.wire, 1, nth(own, #list), fields)
      list[#list + 1] = element == part.unknown and { id, value } or value
      fields[element.name] = list
    else
      fields[element.name] = read(cursor, element.wire, 1, own, fields)
    end
  end
end

function kind.struct(cursor, struct, place)
  local fields = record({})
  for _, name in ipairs(struct.lists) do fields[name] = {} end
  read_body(cursor, struct, place, fields)
  return fields
end

local function read_top(cursor, definition, place)
  if definition[1] == "enum" then
    cursor:number(definition, place)
  else
    subtree(cursor, definition, definition.field, place)
  end
end
