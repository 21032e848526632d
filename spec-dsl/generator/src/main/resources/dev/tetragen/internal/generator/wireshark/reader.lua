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
local function subtree(cursor, definition, field, place, arguments)
  local start = cursor.at
  local tree = place.tree:add(field, cursor:octets(start, cursor:left()))
  tree:set_text(place.label == "" and definition.name or place.label)
  local alias = not rawequal(field, definition.field) and tree:add(definition.field, cursor:octets(start, 0))
  if alias then alias:set_hidden() end
  local value = kind[definition[1]](cursor, definition, { tree = tree, above = path_of(place), label = "" }, arguments)
  tree:set_len(cursor:octets(start, cursor.at - start):len())
  return value
end

local function variant(cursor, name, definition, place, arguments)
  place.tree:append_text(": " .. name)
  return { name = name, content = subtree(cursor, definition, definition.field, child(place, name), arguments) }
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

function layer.signed(cursor, own, place)
  return cursor:signed(own, place)
end

function layer.text(cursor, own, place)
  local codes, bits = text_codings[own.coding](cursor.bits:sub(cursor.at + 1, cursor.limit))
  if not codes then
    refuse(place, cursor.at, cursor:left(), "is no " .. own.coding .. " text: a character is not whole")
  end
  cursor:take(own.field, #bits, place, text_of(codes))
  return bits
end

function layer.declared(cursor, own, place, earlier)
  local arguments = {}
  for name, argument in pairs(own.arguments or {}) do arguments[name] = argument(earlier) end
  return subtree(cursor, types[own.name], own.field, place, arguments)
end

local function within(cursor, length, place, inner)
  local outer = cursor.limit
  cursor.limit = cursor.at + length
  local value = inner(place)
  cursor:expect_end(place)
  cursor.limit = outer
  return value
end

function layer.given(cursor, own, place, earlier, inner)
  local start, slack, length = cursor.at, cursor.slack, own.bits(earlier)
  if not in_ranges({ 0, own.most }, length) then refuse(place, start, 0, "the length must be 0.." .. own.most) end
  cursor:require_room(length, place, start)
  local value = within(cursor, length, place, inner)
  if cursor.slack ~= slack then refuse(place, start, length, "would encode with another length than its own") end
  return value
end

function layer.leaving(cursor, own, place, earlier, inner)
  local room = own.filled(earlier) and cursor:before_fill() or cursor:left()
  return within(cursor, math.max(0, room - own.bits(earlier)), place, inner)
end

function layer.sized(cursor, own, place, _, inner)
  local start, row = cursor.at, child(place, "$length")
  local length = cursor:number(own, row)
  if length < own.least then refuse_value(row, start, own.width, length, "at least " .. own.least) end
  cursor:require_room(length, row, start)
  return within(cursor, length, place, inner)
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

local function branch_for(test, number)
  for _, branch in ipairs(test.branches) do
    if in_ranges(branch.values, number) then return branch end
  end
end

function kind.choice(cursor, choice, place, arguments)
  local row, width = child(place, "$tag"), choice.tag and choice.tag.width or 0
  local tag = choice.tag and cursor:peek(0, width, row) or arguments[choice.parameters[1]]
  local branch = branch_for(choice, tag)
  if not branch then refuse_value(row, cursor.at, width, tag, ranges_text(choice.matched)) end
  if branch.after_tag then cursor:number(choice.tag, row) end
  return variant(cursor, branch.name, branch.struct, place, arguments)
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

local function sends_any(set_by, fields)
  for _, each in ipairs(set_by) do
    local value, listed = fields[each[1]], each[2]
    if value ~= none and not (listed and #value == 0) then return true end
  end
  return fields["$unknown"] ~= none
end

function segment.presence(cursor, own, place, fields)
  if not cursor:flag(own.field, child(place, own.name)) then return end
  local start = cursor.at
  read_body(cursor, own, place, fields)
  if own.set_by and not sends_any(own.set_by, fields) then cursor.slack = cursor.slack + cursor.at - start end
end

function segment.trailing(cursor, own, place, fields)
  if cursor:left() > 0 then read_body(cursor, own, place, fields) end
end

-- Returns how many zeros an encoder writes after the struct's bits so far and `more`.
local function padding(cursor, own, place, more)
  return -(cursor.at - cursor.slack - place.encoded_start + more) % own.unit
end

function segment.align(cursor, own, place)
  local width = (place.start - cursor.at) % own.unit
  cursor.slack = cursor.slack + width - padding(cursor, own, place, 0)
  if width > 0 then cursor:number({ width = width, field = own.field }, child(place, "$spare")) end
end

function segment.fill(cursor, own, place)
  local row = child(place, "$fill")
  if cursor:before_fill() ~= 0 then refuse(row, cursor.at, cursor:left(), "must be a 1, and then only 0s") end
  cursor.slack = cursor.slack + cursor:left() - 1 - padding(cursor, own, place, 1)
  cursor:rest(own.field, row)
end

function segment.tagged(cursor, part, place, fields)
  local previous, seen = -1, {}
  while cursor:flag(part.m, child(place, "$m")) do
    local start, row = cursor.at, child(place, "$id")
    local id = cursor:number(part.id, row)
    local element = part.known[id] or part.unknown
    if id < previous or (seen[id] and not element.repeated) then
      local fault = id < previous and " comes after " .. decimal(previous) or " comes twice"
      refuse(row, start, part.id.width, "identifier " .. decimal(id) .. fault)
    end
    previous, seen[id] = part.unordered and -1 or id, true
    local own = child(place, element.name)
    if element.repeated then
      local list = rawget(fields, element.name) or {}
      local value = read(cursor, element.wire, 1, nth(own, #list), fields)
      local at = #list + 1
      while element == part.unknown and at > 1 and list[at - 1][1] > id do at = at - 1 end
      table.insert(list, at, element == part.unknown and { id, value } or value)
      fields[element.name] = list
    else
      fields[element.name] = read(cursor, element.wire, 1, own, fields)
    end
  end
end

function kind.struct(cursor, struct, place, arguments)
  local fields = record({})
  for _, name in ipairs(struct.lists) do fields[name] = {} end
  for _, name in ipairs(struct.parameters or {}) do fields[name] = arguments[name] end
  place.start, place.encoded_start = cursor.at, cursor.at - cursor.slack
  read_body(cursor, struct, place, fields)
  for _, rule in ipairs(struct.rules or {}) do
    if not rule.holds(fields) then
      if not rule.field then refuse(place, place.start, cursor.at - place.start, rule.message) end
      place.tree:add(rule.field, cursor:octets(place.start, cursor.at - place.start), rule.message)
    end
  end
  return fields
end

local function read_top(cursor, definition, place)
  if definition.parameters then
    refuse(place, cursor.at, 0, definition.name .. " has parameters, so only a row can hold it")
  elseif definition[1] == "enum" then
    cursor:number(definition, place)
  else
    subtree(cursor, definition, definition.field, place)
  end
end
