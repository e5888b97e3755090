// What a user passes to a peer that renames fields through a function.

export function stripped(wire) {
  return {
    userId: wire.user_id,
    firstName: wire.first_name,
    lastName: wire.last_name,
    emailAddress: wire.email_address,
    isActive: wire.is_active,
    loginCount: wire.login_count,
    createdAt: wire.created_at,
    isAdmin: wire.is_admin,
  };
}

export function kept({
  user_id: userId,
  first_name: firstName,
  last_name: lastName,
  email_address: emailAddress,
  is_active: isActive,
  login_count: loginCount,
  created_at: createdAt,
  is_admin: isAdmin,
  ...rest
}) {
  return { userId, firstName, lastName, emailAddress, isActive, loginCount, createdAt, isAdmin, ...rest };
}

export function written(account) {
  return {
    user_id: account.userId,
    first_name: account.firstName,
    last_name: account.lastName,
    email_address: account.emailAddress,
    is_active: account.isActive,
    login_count: account.loginCount,
    created_at: account.createdAt,
    is_admin: account.isAdmin,
  };
}
